using Orthobar.Data.Readings;
using Orthobar.Data.Tables;
using Orthobar.Data.Text;
using Orthobar.Data.ThermoML;

namespace Orthobar.Data;

/// <summary>
/// Reads measurements from CSV and other text tables, Excel workbooks and ThermoML (XML or JSON). The contents tell
/// which it is.
/// </summary>
public static class DataReader
{
    /// <summary>Reads one file into molar SI on ITS-90. It gives no measurements where all its rows are passed over.</summary>
    /// <exception cref="InputException">The file cannot be read, or is ambiguous.</exception>
    public static DataFile Read(string path, ReadOptions? options = null, CancellationToken cancellation = default)
    {
        try
        {
            return Read(InputFile.Read(path), options ?? new ReadOptions(), cancellation);
        }
        catch (OutOfMemoryException e)
        {
            throw new InputException(path, "there is not enough memory to read this file; split it, or allow more", e);
        }
    }

    internal static DataFile Read(InputFile file, ReadOptions options, CancellationToken cancellation)
    {
        Check(options, file.Path);
        return Paper.Holds(file)
            ? ThermoMLReader.Read(file, options, cancellation)
            : new TableFile(file, options, new ReadLog()).Read(cancellation);
    }

    private static void Check(ReadOptions options, string place)
    {
        foreach (var (name, value) in new[] { ("molar mass", options.MolarMass), ("coverage factor", options.Coverage), ("amagat", options.Amagat) })
        {
            if (value is not (null or (> 0 and < double.PositiveInfinity)))
                throw new InputException(place, $"the {name} must be a positive number");
        }
        if (options.DecimalMark is not (null or '.' or ','))
            throw new InputException(place, "the decimal mark must be a point or a comma");
        if (options.Kinds is [])
            throw new InputException(place, "the list of kinds to read is empty");
    }
}
