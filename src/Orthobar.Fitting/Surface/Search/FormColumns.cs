using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Orthobar.Fitting.Drafts;
using Orthobar.Lanes;
using Orthobar.Terms;

namespace Orthobar.Fitting.Surface.Search;

/// <summary>
/// Weighted forms laid out for the search, which asks for the columns of millions of trial terms. Its kernel is a fast
/// path beside <see cref="Unknowns"/>: it gives a term's column on vector instructions, together with the column's
/// exact derivatives in the term's <see cref="TrialTerm.Parameters"/>.
/// </summary>
internal sealed class FormColumns
{
    private readonly Probes first, second, third;

    /// <summary>Forms with more states come first, so that those line up with the start of each column.</summary>
    public FormColumns(IEnumerable<WeightedForm> forms, Unknowns unknowns)
    {
        Forms = [.. forms.OrderBy(entry => (entry.Form.Second is null, entry.Form.Third is null))];
        first = new Probes([.. Forms.Select(entry => (entry.Form.First, entry.Weight))]);
        second = new Probes([.. Forms.Where(entry => entry.Form.Second is not null).Select(entry => (entry.Form.Second!.Value, entry.Weight))]);
        third = new Probes([.. Forms.Where(entry => entry.Form.Third is not null)
            .Select(entry => (entry.Form.Third!.Value, entry.Weight))]);
        Offsets = new double[first.Length];
        IdealColumns = [.. Enumerable.Range(0, unknowns.IdealCount).Select(_ => new double[first.Length])];
        for (int i = 0; i < Forms.Length; i++)
        {
            var row = new double[unknowns.IdealCount];
            Offsets[i] = Forms[i].Weight * unknowns.IdealRow(Forms[i].Form, row);
            for (int j = 0; j < row.Length; j++)
                IdealColumns[j][i] = Forms[i].Weight * row[j];
        }
    }

    public WeightedForm[] Forms { get; }

    /// <summary>Each weighted form's value when all unknowns are zero. Like every column, it is padded with zeros to whole vectors.</summary>
    public double[] Offsets { get; }

    public double[][] IdealColumns { get; }

    /// <param name="term">Whose column it is.</param>
    /// <param name="reused">A column that is no longer needed, to be written over.</param>
    public double[] Column(TrialTerm term, double[]? reused = null)
    {
        double[] column = reused ?? NewColumn();
        Fill(term, column, []);
        return column;
    }

    /// <summary>The derivatives of each term's column, times its coefficient, in each of its shape parameters.</summary>
    /// <param name="terms">Whose they are.</param>
    /// <param name="reused">Earlier ones of as many parameters, to be written over.</param>
    public double[][] Slopes(TrialTerm[] terms, double[][]? reused = null)
    {
        double[][] slopes = reused ?? [.. Enumerable.Range(0, terms.Sum(term => term.ParameterCount)).Select(_ => NewColumn())];
        for (int j = 0, k = 0; j < terms.Length; k += terms[j++].ParameterCount)
            Fill(terms[j], column: null, slopes.AsSpan(k, terms[j].ParameterCount));
        return slopes;
    }

    /// <summary>The first probes write every element, so it need not be cleared.</summary>
    private double[] NewColumn() => GC.AllocateUninitializedArray<double>(first.Length);

    private void Fill(TrialTerm term, double[]? column, ReadOnlySpan<double[]> slopes)
    {
        foreach (var probes in (ReadOnlySpan<Probes>)[first, second, third])
        {
            if (Vector512.IsHardwareAccelerated)
                probes.Fill<Lane512>(term, column, slopes, adds: probes != first);
            else if (Vector256.IsHardwareAccelerated)
                probes.Fill<Lane256>(term, column, slopes, adds: probes != first);
            else
                probes.Fill<Lane128>(term, column, slopes, adds: probes != first);
        }
    }

    private sealed class Probes
    {
        /// <summary>Keeps a far tail of a Gaussian from becoming a subnormal number, on which processors are slow.</summary>
        private const double LeastExponent = -150;

        /// <summary>τ, δ and their logarithms come before the weights.</summary>
        private const int FirstWeight = 4;

        private static readonly int Width = FirstWeight + Enum.GetValues<Slot>().Length;

        /// <summary>For each run of <see cref="Lane.Widest"/> probes, those numbers one after another.</summary>
        private readonly double[] table;

        public Probes((Probe Probe, double Weight)[] probes)
        {
            Length = (probes.Length + Lane.Widest - 1) / Lane.Widest * Lane.Widest;
            table = new double[Length * Width];
            for (int i = 0; i < Length; i++)
            {
                var (run, place) = Math.DivRem(i, Lane.Widest);
                var own = table.AsSpan(run * Width * Lane.Widest + place);
                var (tau, delta) = i < probes.Length ? (probes[i].Probe.Tau, probes[i].Probe.Delta) : (1, 1);
                (own[0], own[Lane.Widest], own[2 * Lane.Widest], own[3 * Lane.Widest]) = (tau, delta, Math.Log(tau), Math.Log(delta));
                for (int k = FirstWeight; k < Width && i < probes.Length; k++)
                    own[k * Lane.Widest] = probes[i].Weight * probes[i].Probe.Weights[k - FirstWeight];
            }
        }

        public int Length { get; }

        /// <summary>Writes a term's column or else its slopes, or adds them to what is there.</summary>
        [MethodImpl(Lane.Hot)]
        public void Fill<T>(TrialTerm term, double[]? column, ReadOnlySpan<double[]> slopes, bool adds)
            where T : struct, ILane<T>
        {
            var bell = term.Bell ?? default;
            T eta = bell.Eta, epsilon = bell.Epsilon, beta = bell.Beta, gamma = bell.Gamma, t = term.T, d = term.D, l = term.L, n = term.N;
            int stride = Lane.Widest / T.Count, width = Width, decay = term.L;
            var lanes = MemoryMarshal.Cast<double, T>(table.AsSpan());
            for (int i = 0; i < Length / T.Count; i++)
            {
                var own = lanes[(i / stride * width * stride + i % stride)..];
                T tau = own[0], delta = own[stride], logTau = own[2 * stride], e = decay > 0 ? delta : 0;
                for (int k = 1; k < decay; k++)
                    e *= delta;

                // The term is exp(u); aₖ and bₖ are the k-th derivatives of u in ln δ and ln τ, as in Factor.OfExponential.
                T x = delta - epsilon, y = tau - gamma, ofDelta = eta * x * x, ofTau = beta * y * y;
                T f = Lane.Exp(T.Max(LeastExponent, t * logTau + d * own[3 * stride] - e - ofDelta - ofTau));
                T square = -2 * eta * delta * delta, x1 = square + 2 * eta * epsilon * delta, x2 = x1 + square, x3 = x2 + 2 * square;
                T y1 = -2 * beta * tau * y, y2 = y1 - 2 * beta * tau * tau;
                T a1 = d - l * e + x1, a2 = x2 - l * l * e, a3 = x3 - l * l * l * e, b1 = t + y1;
                T p2 = a1 * (a1 - 1) + a2, p2Slope = 2 * a1 - 1, p3 = (a1 - 2) * p2 + p2Slope * a2 + a3;

                var weights = own[(FirstWeight * stride)..];
                T w01 = weights[(int)Slot.A01 * stride], w02 = weights[(int)Slot.A02 * stride], w03 = weights[(int)Slot.A03 * stride];
                T w11 = weights[(int)Slot.A11 * stride], w12 = weights[(int)Slot.A12 * stride], w20 = weights[(int)Slot.A20 * stride];
                T mixed = weights[(int)Slot.A10 * stride] + w11 * a1 + w12 * p2;
                T sum = weights[(int)Slot.A00 * stride] + w01 * a1 + w02 * p2 + w03 * p3 + b1 * mixed + w20 * (b1 * (b1 - 1) + y2);
                if (column is not null)
                {
                    Put(column, i, f * sum, adds);
                    continue;
                }

                f *= n;
                T byB1 = mixed + w20 * (2 * b1 - 1);
                Put(slopes[0], i, f * (sum * logTau + byB1), adds);
                if (slopes.Length == 1)
                    continue;

                T byA2 = w02 + w12 * b1 + 3 * w03 * (a1 - 1);
                T byA1 = w01 + w11 * b1 + (w02 + w12 * b1 + w03 * (a1 - 2)) * p2Slope + w03 * (p2 + 2 * a2);
                Put(slopes[1], i, f * (byA1 * x1 + byA2 * x2 + w03 * x3 - ofDelta * sum), adds);
                Put(slopes[2], i, 2 * eta * f * (x * sum + delta * (byA1 + byA2 + w03)), adds);
                Put(slopes[3], i, f * (byB1 * y1 + w20 * y2 - ofTau * sum), adds);
                Put(slopes[4], i, 2 * beta * f * (y * sum + tau * (byB1 + w20)), adds);
            }
        }

        [MethodImpl(Lane.Inline)]
        private static void Put<T>(double[] column, int lane, T value, bool adds)
            where T : struct, ILane<T>
        {
            ref T place = ref MemoryMarshal.Cast<double, T>(column.AsSpan())[lane];
            place = adds ? place + value : value;
        }
    }
}
