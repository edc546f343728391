using System.Runtime.InteropServices;
using Orthobar.Files;

namespace Orthobar.Native;

/// <summary>The functions of orthobar.h. An exception that left one would end the caller's process, so each catches all.</summary>
internal static unsafe class Exports
{
    [ThreadStatic]
    private static byte[]? error, warningText, lastText;

    /// <summary>Few callers ask for these after every call, so they are put into words only then.</summary>
    [ThreadStatic]
    private static IEnumerable<string>? warnings, worded;

    /// <summary>For choose.c alone, before any other call. Returns 0 on an error.</summary>
    [UnmanagedCallersOnly(EntryPoint = "orthobar_adopt")]
    private static nint Adopt(nint inherited) => Guarded(inherited, static list => Handles.Adopt(list), failure: 0);

    [UnmanagedCallersOnly(EntryPoint = "orthobar_load")]
    private static long Load(byte* model) => Guarded(
        (nint)model,
        static address =>
        {
            string name = Marshal.PtrToStringUTF8(address) ?? throw new ArgumentException("the model is NULL");
            return Open(ModelSource.Text(name), name);
        },
        failure: 0);

    [UnmanagedCallersOnly(EntryPoint = "orthobar_parse")]
    private static long Parse(byte* text) => Guarded(
        (nint)text,
        static address => Open(Marshal.PtrToStringUTF8(address) ?? throw new ArgumentException("the text is NULL"), "model text"),
        failure: 0);

    [UnmanagedCallersOnly(EntryPoint = "orthobar_with_phase")]
    private static long WithPhase(long fluid, int phase) => Guarded(
        (fluid, phase),
        static given => Handles.Derive(given.fluid, choices => choices with { Phase = Codes.Of<Phase>(given.phase, "phase") }),
        failure: 0);

    [UnmanagedCallersOnly(EntryPoint = "orthobar_with_reference")]
    private static long WithReference(long fluid, int reference) => Guarded(
        (fluid, reference),
        static given => Handles.Derive(
            given.fluid, choices => choices with { Reference = Codes.Of<ReferenceState>(given.reference, "reference") }),
        failure: 0);

    [UnmanagedCallersOnly(EntryPoint = "orthobar_evaluate")]
    private static long Evaluate(
        long fluid, int pair, int basis, long count, double* first, double* second,
        int propertyCount, int* properties, double* results, Phase* phases, StateStatus* statuses)
    {
        try
        {
            warnings = null;
            CheckArrays(count, first, second, propertyCount, properties, results);
            var arrays = new CallersArrays(Handles.Find(fluid), new(properties, propertyCount), count, results, phases, statuses);
            long refused = arrays.Fill(Codes.Of<InputPair>(pair, "pair"), Codes.Of<Basis>(basis, "basis"), first, second, out var log);
            if (log is not null)
                warnings = log.Warnings;
            return refused;
        }
        catch (Exception fault)
        {
            Record(fault);
            return -1;
        }
    }

    [UnmanagedCallersOnly(EntryPoint = "orthobar_uncertainties")]
    private static long UncertaintiesOfStates(
        long fluid, int pair, int basis, long count, double* first, double* second, double* firstUncertainty, double* secondUncertainty,
        int propertyCount, int* properties, double* results)
    {
        try
        {
            warnings = null;
            CheckArrays(count, first, second, propertyCount, properties, results);
            var inputs = new CallersInputs { First = first, Second = second, FirstUncertainty = firstUncertainty, SecondUncertainty = secondUncertainty };
            warnings = Uncertainties.OfStates(
                Handles.Find(fluid).Uncertain, Codes.Of<InputPair>(pair, "pair"), Codes.Of<Basis>(basis, "basis"), count, inputs,
                new(properties, propertyCount), results, out long refused);
            return refused;
        }
        catch (Exception fault)
        {
            Record(fault);
            return -1;
        }
    }

    [UnmanagedCallersOnly(EntryPoint = "orthobar_uncertainty_of")]
    private static int UncertaintyOfFunction(
        long fluid, delegate* unmanaged<long, void*, double*, int> function, void* context, int count, double* results)
    {
        try
        {
            warnings = null;
            if ((void*)function is null || count < 0 || (count > 0 && results is null))
                throw new ArgumentException("the function or the array of results is NULL, or the count is negative");
            warnings = Uncertainties.OfFunction(Handles.Find(fluid), function, context, new(results, count));
            return 0;
        }
        catch (Exception fault)
        {
            Record(fault);
            return -1;
        }
    }

    [UnmanagedCallersOnly(EntryPoint = "orthobar_get")]
    private static double Get(long fluid, int constant) => Guarded(
        (fluid, constant), static given => Codes.Of<ConstantCode>(given.constant, "constant").Of(Handles.Find(given.fluid).Fluid), double.NaN);

    [UnmanagedCallersOnly(EntryPoint = "orthobar_free")]
    private static int Free(long fluid) => Guarded(
        fluid,
        static handle =>
        {
            Handles.Remove(handle);
            return 0;
        },
        failure: -1);

    [UnmanagedCallersOnly(EntryPoint = "orthobar_error")]
    private static byte* Error() => PinnedText.Address(error ?? "\0"u8);

    [UnmanagedCallersOnly(EntryPoint = "orthobar_warnings")]
    private static byte* Warnings() =>
        PinnedText.Address((warnings is null ? null : Guarded(warnings, static all => Word(all), failure: null)) ?? "\0"u8);

    [UnmanagedCallersOnly(EntryPoint = "orthobar_explain")]
    private static byte* Explain(long fluid, int status) => (byte*)Guarded(
        (fluid, status), static given => Lend(Handles.Find(given.fluid).Fluid.Explain(Codes.Of<StateStatus>(given.status, "status"))), failure: 0);

    [UnmanagedCallersOnly(EntryPoint = "orthobar_doubts")]
    private static byte* Doubts(long fluid) =>
        (byte*)Guarded(fluid, static handle => Lend(Lines(Handles.Find(handle).Fluid.Doubts.Select(doubt => doubt.Text))), failure: 0);

    [UnmanagedCallersOnly(EntryPoint = "orthobar_text")]
    private static byte* Text(long fluid) => (byte*)Guarded(fluid, static handle => Lend(Handles.TextOf(handle)), failure: 0);

    private static long Open(string text, string place)
    {
        warnings = null;
        var fluid = Fluid.From(ModelFile.Parse(text, place));
        warnings = fluid.LeftOut;
        return Handles.Add(new(fluid, default), text);
    }

    private static void CheckArrays(long count, double* first, double* second, int propertyCount, int* properties, double* results)
    {
        if (count < 0 || propertyCount < 0)
            throw new ArgumentException("a count is negative");
        if (propertyCount > 0 && properties is null)
            throw new ArgumentException("the list of properties is NULL");
        if (count > 0 && (first is null || second is null || (propertyCount > 0 && results is null)))
            throw new ArgumentException("an array of inputs or of results is NULL");
    }

    /// <summary>The same sentences keep their text: one that was lent must last, and a loop may meet them at every state.</summary>
    private static byte[]? Word(IEnumerable<string> sentences)
    {
        if (worded is null || !sentences.SequenceEqual(worded))
            (warningText, worded) = (PinnedText.Of(Lines(sentences)), sentences.ToArray());
        return warningText;
    }

    private static string Lines(IEnumerable<string> sentences) => string.Concat(sentences.Select(sentence => sentence.ReplaceLineEndings(" ") + "\n"));

    /// <summary>The address of a text that lasts until this thread's next.</summary>
    private static nint Lend(string text)
    {
        lastText = PinnedText.Of(text);
        return (nint)PinnedText.Address(lastText);
    }

    private static TResult Guarded<TArguments, TResult>(TArguments arguments, Func<TArguments, TResult> call, TResult failure)
    {
        try
        {
            return call(arguments);
        }
        catch (Exception fault)
        {
            Record(fault);
            return failure;
        }
    }

    private static void Record(Exception fault)
    {
        try
        {
            error = PinnedText.Of(fault.Message);
        }
        catch (OutOfMemoryException)
        {
            error = null;
        }
    }
}
