using Orthobar.Transport;
using Orthobar.Uncertainty;

namespace Orthobar.Native;

/// <summary>The header's two functions of uncertainty. Each returns what the user should be told.</summary>
internal static unsafe class Uncertainties
{
    /// <summary>What an orthobar_quantities returns.</summary>
    private const int Done = 0, Refused = 1;

    /// <summary>Fills in the uncertainties of some properties of each state, and counts the states refused.</summary>
    public static List<string> OfStates(
        UncertainFluid model, InputPair pair, Basis basis, long count, in CallersInputs inputs, ReadOnlySpan<int> codes, double* results,
        out long refused)
    {
        Codes.Check(codes, model.Fluid);
        var properties = Array.ConvertAll(codes.ToArray(), code => PropertyTable.Rows[code]);
        bool hasInputs = inputs.FirstUncertainty is not null || inputs.SecondUncertainty is not null;
        if (Array.Find(properties, property => !model.Knows(property, hasInputs)) is { } unknown)
            throw new ArgumentException($"this model of {model.Fluid.Name} has no covariance for '{unknown}', so nothing says how far it may be off");

        bool inDoubt = false;
        refused = 0;
        for (long i = 0; i < count; i++)
        {
            var state = TryAt(model, pair, basis, inputs, i);
            for (int k = 0; k < properties.Length; k++)
                results[k * count + i] = state?.Uncertainty(properties[k], basis) ?? double.NaN;
            refused += state is null ? 1 : 0;
            inDoubt = inDoubt || state is { PhaseDoubt: not PhaseDoubt.None };
        }

        List<string> warnings = model.Omission is { } omission ? [omission] : [];
        if (inDoubt)
            warnings.Add($"a state {PhaseMargins.Meaning}");
        return warnings;
    }

    /// <summary>Fills in the uncertainties of the quantities that a function of the caller's works out from a fluid.</summary>
    public static List<string> OfFunction(Held held, delegate* unmanaged<long, void*, double*, int> function, void* context, Span<double> results)
    {
        var (model, count, address, data) = (held.Uncertain, results.Length, (nint)function, (nint)context);
        model.Uncertainties(fluid => Call(address, new(fluid, held.Choices), data, count)).CopyTo(results);

        List<string> warnings = model.Omission is { } omission ? [omission] : [];
        if (count > 0 && !results.ContainsAnyExcept(0))
            warnings.Add("the function gives the same in every variation of the model: it must use the fluid that it is given");
        warnings.AddRange(model.Fluid.Transport.All.Where(equation => equation is not ScaledEquation { HasCovariance: true }).Select(equation =>
            $"the equation for the {TransportSet.Words(equation.Property)} has no covariance: its error is left out of any function that uses it"));
        return warnings;
    }

    private static double[] Call(nint function, Held variation, nint context, int count)
    {
        double[] values = new double[count];
        long handle = Handles.Add(variation, text: null);
        int outcome;
        fixed (double* address = values)
            outcome = ((delegate* unmanaged<long, void*, double*, int>)function)(handle, (void*)context, address);
        Handles.Remove(handle);
        return outcome switch
        {
            Done => values,
            Refused => throw new StateException(StateStatus.NoSolution, "no uncertainty, since the function met a state that the model refuses"),
            _ => throw new OperationCanceledException("the function has failed"),
        };
    }

    private static UncertainState? TryAt(UncertainFluid model, InputPair pair, Basis basis, in CallersInputs inputs, long i)
    {
        double first = inputs.First[i], second = inputs.Second[i];
        double firstUncertainty = inputs.FirstUncertainty is null ? 0 : inputs.FirstUncertainty[i];
        double secondUncertainty = inputs.SecondUncertainty is null ? 0 : inputs.SecondUncertainty[i];
        try
        {
            return model.Fluid.TryAt(pair, first, second, out _, basis) == StateStatus.Ok
                ? model.At(pair, first, second, firstUncertainty, secondUncertainty, basis)
                : null;
        }
        catch (StateException)
        {
            return null;
        }
    }
}

/// <summary>A caller's arrays of inputs. Those of the uncertainties are null for an input that is exact.</summary>
internal unsafe struct CallersInputs
{
    public double* First, Second, FirstUncertainty, SecondUncertainty;
}
