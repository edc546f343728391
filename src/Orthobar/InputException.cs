namespace Orthobar;

/// <summary>A file or an argument cannot be used. The message names the place, the cause and, where known, the mend.</summary>
public sealed class InputException : Exception
{
    internal InputException(string place, string cause, Exception? inner = null)
        : base($"{place}: {cause}", inner)
    {
        Place = place;
        Cause = cause;
    }

    /// <summary>Where the fault is, such as <c>data.csv, line 12, column 3</c>.</summary>
    public string Place { get; }

    /// <summary>What is wrong there.</summary>
    public string Cause { get; }
}
