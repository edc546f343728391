/* A program that traps floating-point faults and rounds upward, as a Fortran solver may. With an argument it starts to
 * do so only after the library has started. */
#define _GNU_SOURCE
#include <fenv.h>
#include <stdio.h>

#include "orthobar.h"

enum { TRAPS = FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW };

static void start_trapping(void)
{
    feclearexcept(FE_ALL_EXCEPT);
    feenableexcept(TRAPS);
    fesetround(FE_UPWARD);
}

int main(int argc, char **argv)
{
    (void)argv;
    if (argc == 1)
        start_trapping();
    orthobar_fluid fluid = orthobar_load("parahydrogen");
    if (argc > 1)
        start_trapping();

    const double pressures[] = {101325, 101325}, temperatures[] = {20, 1};
    const int32_t property = ORTHOBAR_RHO;
    double densities[2];
    int64_t refused = orthobar_evaluate(fluid, ORTHOBAR_P_T, ORTHOBAR_MOLAR, 2, pressures, temperatures, 1, &property, densities, NULL, NULL);
    orthobar_get(fluid, ORTHOBAR_T_CRITICAL);
    orthobar_explain(fluid, ORTHOBAR_ABOVE_CRITICAL_POINT);
    orthobar_load("no-such-fluid");

    /* The mask of traps and the rounding are bits 7 to 14 of the control register, and the flags lie below them. */
    printf("%d %a %x\n", (int)refused, densities[0], __builtin_ia32_stmxcsr());
    return 0;
}
