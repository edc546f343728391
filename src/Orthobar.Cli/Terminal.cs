namespace Orthobar.Cli;

/// <summary>Where a command prints: results to <paramref name="Out"/>, progress and warnings to <paramref name="Error"/>.</summary>
/// <param name="Out">Standard output.</param>
/// <param name="Error">Standard error.</param>
/// <param name="Interactive">Whether a person is watching standard error.</param>
/// <param name="Cancellation">Set by Ctrl-C.</param>
internal sealed record Terminal(TextWriter Out, TextWriter Error, bool Interactive, CancellationToken Cancellation)
{
    /// <summary>Whether standard output goes to a person, rather than to a file or a program.</summary>
    public bool IsScreen { get; init; }

    /// <summary>A user's text without the control characters that would break a line or drive the terminal.</summary>
    public static string Printable(string text) => string.Concat(text.Select(letter => char.IsControl(letter) ? ' ' : letter));

    public void Warn(string message) => Error.WriteLine($"warning: {Printable(message)}");

    public void Warn(IEnumerable<string> messages)
    {
        foreach (string message in messages)
            Warn(message);
    }
}
