namespace Orthobar.Correlations;

/// <summary>Curves that follow one another, in rising order of range. A shared end belongs to the lower one.</summary>
internal sealed class PiecewiseCurve(Curve[] pieces) : Curve(pieces[0].Min, pieces[^1].Max)
{
    public override (double Value, double Slope) At(double x)
    {
        int i = 0;
        while (i < pieces.Length - 1 && x > pieces[i].Max)
            i++;
        return pieces[i].At(x);
    }
}
