/* Parahydrogen at one atmosphere: as a solid, which is refused, a liquid and a gas. */
#include <stdio.h>

#include "orthobar.h"

int main(void)
{
    enum { COUNT = 3 };
    const double pressures[COUNT] = {101325, 101325, 101325}, temperatures[COUNT] = {10, 20, 300};
    const int32_t properties[] = {ORTHOBAR_RHO, ORTHOBAR_W};
    double results[2][COUNT];
    int32_t statuses[COUNT];

    orthobar_fluid hydrogen = orthobar_load("parahydrogen");
    if (!hydrogen || orthobar_evaluate(hydrogen, ORTHOBAR_P_T, ORTHOBAR_MASS, COUNT, pressures, temperatures,
                                       2, properties, &results[0][0], NULL, statuses) < 0) {
        fprintf(stderr, "%s\n", orthobar_error());
        return 1;
    }
    fputs(orthobar_warnings(), stderr);

    for (int i = 0; i < COUNT; i++) {
        if (statuses[i] == ORTHOBAR_OK)
            printf("%g K: %.3g kg/m3, %.0f m/s\n", temperatures[i], results[0][i], results[1][i]);
        else
            printf("%g K: %s\n", temperatures[i], orthobar_explain(hydrogen, statuses[i]));
    }
    return orthobar_free(hydrogen);
}
