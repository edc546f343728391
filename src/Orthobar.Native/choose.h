/* Between choose.c and guard.c. */
#ifndef CHOOSE_H_INCLUDED
#define CHOOSE_H_INCLUDED

#include "orthobar.h"

/* The functions of one build of the evaluator. */
struct build {
    __typeof__(orthobar_load) *load;
    __typeof__(orthobar_parse) *parse;
    __typeof__(orthobar_with_phase) *with_phase;
    __typeof__(orthobar_with_reference) *with_reference;
    __typeof__(orthobar_evaluate) *evaluate;
    __typeof__(orthobar_uncertainties) *uncertainties;
    __typeof__(orthobar_uncertainty_of) *uncertainty_of;
    __typeof__(orthobar_get) *get;
    __typeof__(orthobar_free) *release;
    __typeof__(orthobar_error) *error;
    __typeof__(orthobar_warnings) *warnings;
    __typeof__(orthobar_explain) *explain;
    __typeof__(orthobar_doubts) *doubts;
    __typeof__(orthobar_text) *text;
};

/* This process's build, which the first call opens. NULL if there is none. */
__attribute__((visibility("hidden"))) const struct build *chosen_build(void);

/* Why there is none. */
__attribute__((visibility("hidden"))) const char *why_no_build(void);

#endif
