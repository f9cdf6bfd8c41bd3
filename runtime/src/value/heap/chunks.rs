//! Chunks, each cut into small blocks of one size, and the arenas that they come from.

use std::alloc::{self, Layout};
use std::cell::{Cell, RefCell};
use std::mem::ManuallyDrop;
use std::ptr::NonNull;

use super::Pool;
use crate::platform;

/// A chunk is aligned to its size. A larger one would be refilled less often, and make a short
/// program touch more pages.
pub(super) const CHUNK_SIZE: usize = 8 << 10;
/// More would ask the system less often, and make it rarer for a whole arena to be idle and given
/// back.
const CHUNKS_PER_ARENA: usize = 128;
const ARENA: Layout = match Layout::from_size_align(CHUNKS_PER_ARENA * CHUNK_SIZE, CHUNK_SIZE) {
    Ok(layout) => layout,
    Err(_) => unreachable!(),
};
/// A chunk's label, which describes it, lies at its end, so that the blocks start on a cache line.
const LABEL_OFFSET: usize = CHUNK_SIZE - size_of::<Label>();

struct Label {
    /// `None` while the chunk is idle.
    pool: Cell<Option<Pool>>,
    block_size: u16,
    blocks: u16,
    /// Counted during a sweep, and 0 at any other time.
    free_blocks: Cell<u16>,
    next_idle: Cell<Option<Chunk>>,
}

/// The start of a chunk that has a label.
#[derive(Clone, Copy)]
pub(super) struct Chunk(NonNull<u8>);

struct Arena {
    start: NonNull<u8>,
    /// How many of its chunks have been used. The rest have never been touched.
    labelled: usize,
}

thread_local! {
    static ARENAS: ManuallyDrop<RefCell<Vec<Arena>>> =
        const { ManuallyDrop::new(RefCell::new(Vec::new())) };
    static FIRST_IDLE: Cell<Option<Chunk>> = const { Cell::new(None) };
}

impl Chunk {
    /// # Safety
    /// The block is a small one.
    pub(super) unsafe fn around(block: NonNull<u8>) -> Chunk {
        // SAFETY: the chunk starts at the last multiple of its size.
        Chunk(unsafe { block.sub(block.addr().get() % CHUNK_SIZE) })
    }

    fn label(&self) -> &Label {
        // SAFETY: no chunk is used after its arena is released.
        unsafe { self.0.add(LABEL_OFFSET).cast().as_ref() }
    }

    pub(super) fn block_size(self) -> usize {
        self.label().block_size.into()
    }

    pub(super) fn blocks(self) -> impl DoubleEndedIterator<Item = *mut u8> {
        let (start, size) = (self.0.as_ptr(), self.block_size());
        (0..usize::from(self.label().blocks)).map(move |index| start.wrapping_add(index * size))
    }

    pub(super) fn count_free_block(self) {
        self.label().free_blocks.update(|count| count + 1);
    }

    /// Whether the sweep in progress has found all its blocks free.
    pub(super) fn is_unused(self) -> bool {
        self.label().free_blocks.get() == self.label().blocks
    }

    fn is_idle(self) -> bool {
        self.label().pool.get().is_none()
    }

    fn make_idle(self) {
        self.label().pool.set(None);
        self.label().next_idle.set(FIRST_IDLE.replace(Some(self)));
    }
}

impl Arena {
    fn chunks(&self) -> impl DoubleEndedIterator<Item = Chunk> {
        // SAFETY: they lie in the arena.
        (0..self.labelled).map(|index| Chunk(unsafe { self.start.add(index * CHUNK_SIZE) }))
    }
}

fn with_arenas<T>(use_them: impl FnOnce(&mut Vec<Arena>) -> T) -> T {
    ARENAS.with(|arenas| use_them(&mut arenas.borrow_mut()))
}

/// A chunk for blocks of this size, unless the system has no more memory.
pub(super) fn take(pool: Pool, block_size: usize) -> Option<Chunk> {
    let idle = FIRST_IDLE.get().inspect(|chunk| FIRST_IDLE.set(chunk.label().next_idle.get()));
    let start = idle.map(|chunk| chunk.0).or_else(|| with_arenas(untouched_chunk))?;
    let label = Label {
        pool: Cell::new(Some(pool)),
        block_size: block_size as u16,
        blocks: (LABEL_OFFSET / block_size) as u16,
        free_blocks: Cell::new(0),
        next_idle: Cell::new(None),
    };
    // SAFETY: nothing else uses the chunk.
    unsafe { start.add(LABEL_OFFSET).cast().write(label) };
    Some(Chunk(start))
}

fn untouched_chunk(arenas: &mut Vec<Arena>) -> Option<NonNull<u8>> {
    if arenas.last().is_none_or(|arena| arena.labelled == CHUNKS_PER_ARENA) {
        arenas.try_reserve(1).ok()?;
        // SAFETY: the size is not 0.
        let start = NonNull::new(unsafe { alloc::alloc(ARENA) })?;
        // A program that has filled one arena is likely to fill the next.
        if !arenas.is_empty() {
            platform::prepare_to_fill(start.as_ptr(), ARENA.size());
        }
        arenas.push(Arena { start, labelled: 0 });
    }
    let arena = arenas.last_mut()?;
    arena.labelled += 1;
    arena.chunks().next_back().map(|chunk| chunk.0)
}

/// Visits the chunks that hold blocks of this pool. `visit` must not allocate.
pub(super) fn for_each(pool: Pool, visit: impl FnMut(Chunk)) {
    with_arenas(|arenas| {
        let chunks = arenas.iter().flat_map(Arena::chunks);
        chunks.filter(|chunk| chunk.label().pool.get() == Some(pool)).for_each(visit);
    });
}

/// Ends a sweep. Makes the chunks that it found unused idle, and returns their size.
pub(super) fn retire_unused() -> usize {
    let mut retired = 0;
    with_arenas(|arenas| {
        for chunk in arenas.iter().flat_map(Arena::chunks).rev() {
            if chunk.is_unused() {
                chunk.make_idle();
                retired += CHUNK_SIZE;
            }
            chunk.label().free_blocks.set(0);
        }
    });
    retired
}

/// Gives the arenas whose chunks are all idle back to the system.
pub(super) fn release_idle_arenas() {
    FIRST_IDLE.set(None);
    with_arenas(|arenas| {
        for arena in arenas.extract_if(.., |arena| arena.chunks().all(Chunk::is_idle)) {
            // SAFETY: it came from the system with this layout, and holds no block.
            unsafe { alloc::dealloc(arena.start.as_ptr(), ARENA) };
        }
        let chunks = arenas.iter().flat_map(Arena::chunks).rev();
        chunks.filter(|chunk| chunk.is_idle()).for_each(Chunk::make_idle);
    });
}
