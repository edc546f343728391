using System.Diagnostics;
using Orthobar.Fitting.Drafts;
using Orthobar.Fitting.Rows;

namespace Orthobar.Fitting.Outputs;

/// <summary>A file to be written: its path within the output folder, and how to write it.</summary>
internal sealed record OutputFile(string Name, Action<Stream> Write)
{
    public static OutputFile OfBytes(string name, byte[] bytes) => new(name, stream => stream.Write(bytes));

    public static OutputFile OfText(string name, Action<TextWriter> write) => new(name, stream =>
    {
        using var writer = new StreamWriter(stream, bufferSize: 1 << 16, leaveOpen: true) { NewLine = "\n" };
        write(writer);
    });
}

/// <summary>Writes a set of files whole or not at all.</summary>
internal static class OutputFolder
{
    private const string Staging = ".orthobar-";

    /// <summary>Finds out before a long fit whether its outputs can be written.</summary>
    public static void Probe(string folder)
    {
        string? made = FirstAbsent(folder);
        Write(folder, [], CancellationToken.None);
        Remove(made);
    }

    /// <summary>
    /// Writes every file beside its place first, and only then moves them all in, and the <paramref name="stale"/> ones
    /// out. A failure leaves the folder as it was.
    /// </summary>
    public static void Write(
        string folder, IEnumerable<OutputFile> files, CancellationToken cancellation,
        IReadOnlyList<string>? stale = null)
    {
        string? made = FirstAbsent(folder);
        string staging = Path.Combine(folder, $"{Staging}{Environment.ProcessId}-{Path.GetRandomFileName()}");
        bool done = false;
        try
        {
            Directory.CreateDirectory(staging);
            RemoveAbandoned(folder);
            List<Move> moves = [];
            foreach (var file in files)
            {
                cancellation.ThrowIfCancellationRequested();
                var move = new Move(Path.Combine(staging, $"{moves.Count}"), Path.Combine(folder, file.Name));
                using (var staged =
                    new FileStream(move.Staged, FileMode.Create, FileAccess.Write, FileShare.None, bufferSize: 0))
                using (var stream = new OutputStream(staged.Write, move.Target))
                    file.Write(stream);
                moves.Add(move);
            }

            cancellation.ThrowIfCancellationRequested();
            foreach (string name in stale ?? [])
                moves.Add(new Move(Path.Combine(staging, $"{moves.Count}"), Path.Combine(folder, name), Removes: true));
            Commit(moves);
            done = true;
            foreach (string? inner in (stale ?? []).Select(Path.GetDirectoryName).Except([""]))
                Remove(Path.Combine(folder, inner!));
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            throw new InputException(folder, $"cannot write here: {e.Message.Replace(Path.GetFullPath(staging), folder, StringComparison.Ordinal)}", e);
        }
        finally
        {
            if (Directory.Exists(staging))
                Directory.Delete(staging, recursive: true);
            Remove(done ? null : made);
        }
    }

    /// <summary>A run that was killed leaves the folder in which it staged its files. That is named for its process.</summary>
    private static void RemoveAbandoned(string folder)
    {
        foreach (var staging in new DirectoryInfo(folder)
            .GetDirectories($"{Staging}*", new EnumerationOptions { AttributesToSkip = FileAttributes.ReparsePoint }))
        {
            string owner = staging.Name[Staging.Length..].Split('-')[0];
            if (owner != $"{Environment.ProcessId}" && Process.GetProcesses().All(process => $"{process.Id}" != owner))
                staging.Delete(recursive: true);
        }
    }

    private static void Commit(List<Move> moves)
    {
        int moved = 0;
        try
        {
            for (; moved < moves.Count; moved++)
                moves[moved].Do();
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            foreach (var move in moves.Take(moved))
                move.Undo();
            throw;
        }
    }

    /// <summary>The outermost of the folders that writing here would make.</summary>
    private static string? FirstAbsent(string folder)
    {
        if (string.IsNullOrWhiteSpace(folder))
            throw new InputException("output folder", "the name is empty");
        if (File.Exists(folder))
            throw new InputException(folder, "this is a file; the outputs need a folder");

        string? absent = null;
        for (string? path = Path.GetFullPath(folder); path is not null && !Path.Exists(path); path = Path.GetDirectoryName(path))
            absent = path;
        return absent;
    }

    /// <summary>Removes folders that this class made, unless something else has put a file in them since.</summary>
    private static void Remove(string? made)
    {
        if (Directory.Exists(made) && !Directory.EnumerateFiles(made, "*", SearchOption.AllDirectories).Any())
            Directory.Delete(made, recursive: true);
    }

    private sealed record Move(string Staged, string Target, bool Removes = false)
    {
        private string Earlier => Staged + ".earlier";

        public void Do()
        {
            if (Directory.Exists(Target))
                throw new IOException($"{Target} is a folder");
            Directory.CreateDirectory(Path.GetDirectoryName(Target)!);
            if (Removes)
                File.Move(Target, Earlier);
            else if (File.Exists(Target))
                File.Replace(Staged, Target, Earlier);
            else
                File.Move(Staged, Target);
        }

        public void Undo()
        {
            if (File.Exists(Earlier))
                File.Move(Earlier, Target, overwrite: true);
            else
                File.Delete(Target);
        }
    }
}
