//! The size of the heap, and the work of tidying it, as programs of several habits run.

use snask_runtime::{Dict, List, Str, Value, heap};

const MEGABYTE: usize = 1 << 20;

fn drop_a_cycle() {
    let (list, dict) = (List::new().unwrap(), Dict::new().unwrap());
    list.push(dict.clone().into()).unwrap();
    dict.insert(&"list".into(), list.into()).unwrap();
}

fn chain(links: usize) -> Value {
    (0..links).fold(Value::NONE, |next, _| List::from_values(&[next]).unwrap().into())
}

fn peak_while(rounds: usize, mut round: impl FnMut(usize)) -> usize {
    let size_after = |number| {
        round(number);
        heap::statistics().bytes
    };
    (0..rounds).map(size_after).max().unwrap()
}

#[test]
fn dropped_cycles_do_not_pile_up() {
    assert!(peak_while(100_000, |_| drop_a_cycle()) < 3 * MEGABYTE);
}

#[test]
fn a_cycle_is_weighed_by_all_that_it_holds() {
    let peak = peak_while(200, |_| {
        let list =
            List::from_values(&[Str::from_char('x').repeat(MEGABYTE).unwrap().into()]).unwrap();
        list.push(list.clone().into()).unwrap();
    });
    assert!(peak < 8 * MEGABYTE);
}

#[test]
fn survivors_scattered_among_cycles_do_not_make_the_heap_grow() {
    let survivors = List::new().unwrap();
    let peak = peak_while(200_000, |number| {
        drop_a_cycle();
        if number % 50 == 0 {
            survivors.push(List::new().unwrap().into()).unwrap();
        }
    });
    assert!(peak < 4 * MEGABYTE, "{peak}");
}

#[test]
fn a_large_live_heap_is_scanned_only_as_it_doubles() {
    let live = chain(500_000);
    let grown = heap::statistics();
    assert!(grown.collections <= (grown.bytes / MEGABYTE).ilog2() as usize + 1);
    (0..500_000).for_each(|_| drop(chain(2)));
    assert_eq!(heap::statistics().collections, grown.collections);
    (0..100_000).for_each(|_| drop_a_cycle());
    assert!(heap::statistics().collections <= grown.collections + 2);
    drop(live);
}

#[test]
fn memory_freed_in_blocks_of_one_size_serves_another() {
    let strs =
        |len| (0..4 * MEGABYTE / (32 + len)).map(move |_| Str::from_char('x').repeat(len).unwrap());
    let mut peak = 0;
    for len in (16..400).step_by(16) {
        let _alive: Vec<Str> = strs(len).collect();
        peak = peak.max(heap::statistics().bytes);
    }
    assert!(peak < 7 * MEGABYTE, "{peak}");
}

#[test]
fn a_long_chain_is_freed_on_a_small_stack() {
    let free_a_chain = || {
        heap::check_every_block();
        drop(chain(100_000));
        heap::live_blocks()
    };
    let thread = std::thread::Builder::new().stack_size(128 << 10).spawn(free_a_chain);
    assert_eq!(thread.unwrap().join().unwrap(), Some(0));
}

#[test]
fn the_memory_check_sees_a_leak_but_not_a_dropped_cycle() {
    heap::check_every_block();
    drop_a_cycle();
    assert!(snask_runtime::check_memory().is_ok());
    std::mem::forget(Value::from("leaked"));
    assert_eq!(snask_runtime::check_memory().unwrap_err().exit_status(), Some(70));
}
