/* The `main` of an image: the runtime, linked into an executable that has no program yet. */

#include <stdint.h>

/* Compiled code follows the System V convention on every x86-64 system, Windows included. */
#ifdef __x86_64__
#define CONVENTION __attribute__((sysv_abi))
#else
#define CONVENTION
#endif

typedef CONVENTION int Main(void);

/* The distance from this word to the program's own `main`, which snaskc writes here. It starts as
 * something other than zero so that it has bytes in the file. */
volatile int64_t snask_program = 1;

int main(void) {
    Main *program = (Main *)((intptr_t)&snask_program + snask_program);
    return program();
}
