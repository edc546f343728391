/* orthobar._scalars: the way from Python to a single state. A call through ctypes costs fifty times as much as the state itself.
 * This only carries numbers to orthobar_evaluate and back. Whatever is not plain, a refusal included, goes to Python's `_at`. */
#include <Python.h>
#include <math.h>
#include <string.h>
#include <structmember.h>

#include "orthobar.h"

/* The properties that every state is solved with. Any other is evaluated when it is read. */
enum { STORED = ORTHOBAR_Q + 1 };

static const int32_t stored[STORED] = {
    ORTHOBAR_T, ORTHOBAR_P, ORTHOBAR_RHO, ORTHOBAR_U, ORTHOBAR_H, ORTHOBAR_S, ORTHOBAR_CV, ORTHOBAR_CP, ORTHOBAR_W, ORTHOBAR_Q,
};

/* One call of orthobar_evaluate. `model` owns the handle, and is told of any warnings. */
struct request {
    PyObject *model;
    orthobar_fluid handle;
    int32_t pair, basis;
    double inputs[2];
};

typedef struct {
    PyObject_HEAD
    PyObject *model;
    orthobar_fluid handle;
    int has_doubts;
} Evaluator;

typedef struct {
    PyObject_HEAD
    struct request request;
    int32_t phase;
    double values[STORED];
} Solved;

/* What `bind` is given. Names are interned, so that a keyword is known by its address. */
static int64_t (*evaluate)(
    orthobar_fluid, int32_t, int32_t, int64_t, const double *, const double *, int32_t, const int32_t *, double *, int32_t *, int32_t *);
static const char *(*warnings)(void);
static PyTypeObject *state_type;
static PyObject *basis_keyword, *bases[2], *pairs[16][2];
static int32_t pair_count;

/* A loop within a doubted range meets the same warning at every state. Only news is worth a call of Python. */
static int pass_on_warnings(const struct request *request)
{
    static orthobar_fluid last_handle;
    static PyObject *last_text;
    const char *text = warnings();
    if (!*text || (request->handle == last_handle && strcmp(text, PyBytes_AsString(last_text)) == 0))
        return 0;

    PyObject *kept = PyBytes_FromString(text);
    PyObject *result = kept ? PyObject_CallMethod(request->model, "warn", "s", text) : NULL;
    if (!result) {
        Py_XDECREF(kept);
        return -1;
    }
    Py_DECREF(result);
    Py_XDECREF(last_text);
    last_text = kept;
    last_handle = request->handle;
    return 0;
}

/* The new state; None if it is refused, and NULL with an exception. */
static PyObject *solve(const struct request *request, int has_doubts)
{
    Solved *state = (Solved *)PyType_GenericAlloc(state_type, 0);
    if (!state)
        return NULL;
    state->request = *request;
    Py_INCREF(request->model);

    int64_t refused = evaluate(
        request->handle, request->pair, request->basis, 1, &request->inputs[0], &request->inputs[1],
        STORED, stored, state->values, &state->phase, NULL);
    if (refused == 0 && !(has_doubts && pass_on_warnings(request) < 0))
        return (PyObject *)state;
    Py_DECREF(state);
    return refused == 0 ? NULL : Py_NewRef(Py_None);
}

static int read_number(PyObject *value, double *number)
{
    int overflow = 0;
    if (PyFloat_Check(value))
        *number = PyFloat_AsDouble(value);
    else if (PyLong_CheckExact(value))
        *number = (double)PyLong_AsLongLongAndOverflow(value, &overflow);
    else
        return 0;
    return !overflow;
}

/* Whether the keywords are a pair of numbers, and at most a basis beside them. */
static int read_request(PyObject *const *values, PyObject *keywords, struct request *request)
{
    PyObject *names[2];
    double numbers[2];
    int found = 0;
    for (Py_ssize_t i = 0, count = PyTuple_Size(keywords); i < count; i++) {
        PyObject *name = PyTuple_GetItem(keywords, i);
        if (name == basis_keyword && (values[i] == bases[ORTHOBAR_MOLAR] || values[i] == bases[ORTHOBAR_MASS]))
            request->basis = values[i] == bases[ORTHOBAR_MASS];
        else if (found < 2 && read_number(values[i], &numbers[found]))
            names[found++] = name;
        else
            return 0;
    }

    for (request->pair = 0; found == 2 && request->pair < pair_count; request->pair++) {
        int swapped = names[1] == pairs[request->pair][0];
        if (names[swapped] == pairs[request->pair][0] && names[!swapped] == pairs[request->pair][1]) {
            request->inputs[0] = numbers[swapped];
            request->inputs[1] = numbers[!swapped];
            return 1;
        }
    }
    return 0;
}

static PyObject *leave_to_python(PyObject *self, PyObject *const *values, PyObject *keywords)
{
    PyObject *given = PyDict_New();
    for (Py_ssize_t i = 0; given && keywords && i < PyTuple_Size(keywords); i++) {
        if (PyDict_SetItem(given, PyTuple_GetItem(keywords, i), values[i]) < 0)
            Py_CLEAR(given);
    }
    return given ? PyObject_CallMethod(self, "_at", "N", given) : NULL;
}

static PyObject *at(PyObject *self, PyObject *const *values, Py_ssize_t positional, PyObject *keywords)
{
    if (positional > 0)
        return PyErr_Format(PyExc_TypeError, "at() takes its inputs by name, such as at(T=300, p=1e5)");

    Evaluator *fluid = (Evaluator *)self;
    struct request request = {.model = fluid->model, .handle = fluid->handle, .basis = ORTHOBAR_MOLAR};
    if (fluid->model && keywords && read_request(values, keywords, &request)) {
        PyObject *state = solve(&request, fluid->has_doubts);
        if (state != Py_None)
            return state;
        Py_DECREF(state);
    }
    return leave_to_python(self, values, keywords);
}

static PyObject *attach(PyObject *self, PyObject *arguments)
{
    Evaluator *fluid = (Evaluator *)self;
    PyObject *model, *former = fluid->model;
    long long handle;
    if (!PyArg_ParseTuple(arguments, "OLp", &model, &handle, &fluid->has_doubts))
        return NULL;
    fluid->model = Py_NewRef(model);
    fluid->handle = handle;
    Py_XDECREF(former);
    Py_RETURN_NONE;
}

/* A property by its code, or None on an error. */
static PyObject *further(PyObject *self, PyObject *number)
{
    const struct request *request = &((Solved *)self)->request;
    int32_t code = (int32_t)PyLong_AsLong(number);
    double value;
    if (PyErr_Occurred())
        return NULL;
    if (evaluate(request->handle, request->pair, request->basis, 1, &request->inputs[0], &request->inputs[1], 1, &code, &value, NULL, NULL) < 0)
        Py_RETURN_NONE;
    return isnan(value) && pass_on_warnings(request) < 0 ? NULL : PyFloat_FromDouble(value);
}

static void release(PyObject *self, PyObject *model)
{
    PyTypeObject *type = Py_TYPE(self);
    ((freefunc)PyType_GetSlot(type, Py_tp_free))(self);
    Py_XDECREF(model);
    Py_DECREF(type);
}

static void release_evaluator(PyObject *self) { release(self, ((Evaluator *)self)->model); }

static void release_state(PyObject *self) { release(self, ((Solved *)self)->request.model); }

static PyObject *solve_one(PyObject *module, PyObject *arguments)
{
    (void)module;
    struct request request;
    long long handle;
    if (!PyArg_ParseTuple(arguments, "OLiidd", &request.model, &handle, &request.pair, &request.basis, &request.inputs[0], &request.inputs[1]))
        return NULL;
    request.handle = handle;
    return solve(&request, 1);
}

static PyObject *bind(PyObject *module, PyObject *arguments)
{
    (void)module;
    unsigned long long evaluate_address, warnings_address;
    PyObject *names;
    if (!PyArg_ParseTuple(arguments, "KKO!O!", &evaluate_address, &warnings_address, &PyType_Type, &state_type, &PyTuple_Type, &names))
        return NULL;
    Py_INCREF((PyObject *)state_type);
    *(void **)&evaluate = (void *)(uintptr_t)evaluate_address;
    *(void **)&warnings = (void *)(uintptr_t)warnings_address;

    basis_keyword = PyUnicode_InternFromString("basis");
    bases[ORTHOBAR_MOLAR] = PyUnicode_InternFromString("molar");
    bases[ORTHOBAR_MASS] = PyUnicode_InternFromString("mass");
    for (pair_count = 0; pair_count < PyTuple_Size(names) && pair_count < (int32_t)(sizeof pairs / sizeof *pairs); pair_count++) {
        const char *first, *second;
        if (!PyArg_ParseTuple(PyTuple_GetItem(names, pair_count), "ss", &first, &second))
            return NULL;
        pairs[pair_count][0] = PyUnicode_InternFromString(first);
        pairs[pair_count][1] = PyUnicode_InternFromString(second);
    }
    return PyErr_Occurred() ? NULL : Py_NewRef(Py_None);
}

PyDoc_STRVAR(
    at_doc,
    "at($self, /, *, T=None, p=None, rho=None, u=None, h=None, s=None, q=None, phase=None, basis='molar', outputs=())\n--\n\n"
    "The states with two given properties, each a scalar or an array.\n\n"
    "Inputs and results are per mole, or with `basis=\"mass\"` per kilogram. Properties are computed as they are\n"
    "read; those named in `outputs` are computed at once, in one pass. Among arrays, a refused state has NaN and a\n"
    "`status`. A refused scalar raises `StateError`.\n\n"
    "On the saturation line `p` and `T` fix no state. `phase` names the one that is meant, there and as far beyond\n"
    "as it is metastable.");

static PyMethodDef evaluator_methods[] = {
    {"at", (PyCFunction)(void (*)(void))at, METH_FASTCALL | METH_KEYWORDS, at_doc},
    {"_attach", attach, METH_VARARGS, NULL},
    {NULL, NULL, 0, NULL},
};

static PyMethodDef state_methods[] = {{"_further", further, METH_O, NULL}, {NULL, NULL, 0, NULL}};

#define VALUE(name, code) {name, T_DOUBLE, offsetof(Solved, values) + (code) * sizeof(double), READONLY, NULL}

static PyMemberDef state_members[] = {
    VALUE("T", ORTHOBAR_T), VALUE("p", ORTHOBAR_P), VALUE("rho", ORTHOBAR_RHO), VALUE("u", ORTHOBAR_U), VALUE("h", ORTHOBAR_H),
    VALUE("s", ORTHOBAR_S), VALUE("cv", ORTHOBAR_CV), VALUE("cp", ORTHOBAR_CP), VALUE("w", ORTHOBAR_W), VALUE("q", ORTHOBAR_Q),
    {"_model", T_OBJECT_EX, offsetof(Solved, request.model), READONLY, NULL},
    {"_handle", T_LONGLONG, offsetof(Solved, request.handle), READONLY, NULL},
    {"_pair", T_INT, offsetof(Solved, request.pair), READONLY, NULL},
    {"_basis", T_INT, offsetof(Solved, request.basis), READONLY, NULL},
    {"_first", T_DOUBLE, offsetof(Solved, request.inputs), READONLY, NULL},
    {"_second", T_DOUBLE, offsetof(Solved, request.inputs) + sizeof(double), READONLY, NULL},
    {"_phase", T_INT, offsetof(Solved, phase), READONLY, NULL},
    {NULL, 0, 0, 0, NULL},
};

static PyType_Slot evaluator_slots[] = {{Py_tp_methods, evaluator_methods}, {Py_tp_dealloc, release_evaluator}, {0, NULL}};

static PyType_Slot state_slots[] = {
    {Py_tp_methods, state_methods}, {Py_tp_members, state_members}, {Py_tp_dealloc, release_state}, {0, NULL},
};

static PyType_Spec types[] = {
    {"orthobar._scalars.Evaluator", sizeof(Evaluator), 0, Py_TPFLAGS_DEFAULT | Py_TPFLAGS_BASETYPE, evaluator_slots},
    {"orthobar._scalars.Solved", sizeof(Solved), 0, Py_TPFLAGS_DEFAULT | Py_TPFLAGS_BASETYPE, state_slots},
};

static PyMethodDef functions[] = {{"bind", bind, METH_VARARGS, NULL}, {"solve", solve_one, METH_VARARGS, NULL}, {NULL, NULL, 0, NULL}};

static PyModuleDef definition = {PyModuleDef_HEAD_INIT, .m_name = "orthobar._scalars", .m_size = -1, .m_methods = functions};

PyMODINIT_FUNC PyInit__scalars(void)
{
    PyObject *module = PyModule_Create(&definition);
    for (size_t i = 0; module && i < sizeof types / sizeof *types; i++) {
        PyObject *type = PyType_FromSpec(&types[i]);
        if (!type || PyModule_AddType(module, (PyTypeObject *)type) < 0)
            Py_CLEAR(module);
        Py_XDECREF(type);
    }
    return module;
}
