using System.Collections.Concurrent;
using System.Runtime.InteropServices;

namespace Orthobar.Native;

/// <summary>
/// The fluids that callers hold. What each was made from is also kept in a list outside the managed heap, since a forked
/// process starts a runtime of its own and makes the fluids anew from that list.
/// </summary>
internal static unsafe class Handles
{
    /// <summary>Handles start far above any count or index that a caller might pass by mistake.</summary>
    private const long BeforeFirst = 1L << 40;

    private static readonly ConcurrentDictionary<long, Held> Fluids = new();

    /// <summary>The address of each handle's <see cref="Entry"/>.</summary>
    private static readonly Dictionary<long, nint> Entries = [];

    private static readonly Lock Gate = new();

    /// <summary>Stands before the first entry, and holds the last handle that was given out.</summary>
    private static Entry* head = NewEntry(BeforeFirst, text: null, default);

    /// <summary>Takes over the list of the process that this one was forked from, if there is one, and returns the list.</summary>
    public static nint Adopt(nint inherited)
    {
        if (inherited != 0)
            head = (Entry*)inherited;
        for (var entry = head; entry->Next is not null; entry = entry->Next)
        {
            entry->Next->Previous = entry;
            Entries[entry->Next->Handle] = (nint)entry->Next;
        }

        return (nint)head;
    }

    /// <param name="held">The fluid.</param>
    /// <param name="text">The file that it was read from; null for a variation of a model, which no file holds.</param>
    public static long Add(Held held, string? text)
    {
        lock (Gate)
        {
            var entry = NewEntry(++head->Handle, text, held.Choices);
            entry->Previous = head;
            entry->Next = head->Next;
            if (head->Next is not null)
                head->Next->Previous = entry;

            // A fork may come between any two stores. The list that follows Next is whole before this one and after it.
            Interlocked.MemoryBarrier();
            head->Next = entry;
            Entries[entry->Handle] = (nint)entry;
            Fluids[entry->Handle] = held;
            return entry->Handle;
        }
    }

    /// <summary>A new handle for the same model with other choices.</summary>
    public static long Derive(long handle, Func<Choices, Choices> change)
    {
        var held = Find(handle);
        var derived = new Held(held.Fluid, change(held.Choices));
        lock (Gate)
            return Add(derived, Marshal.PtrToStringUTF8(EntryOf(handle)->Text));
    }

    public static Held Find(long handle) => Fluids.TryGetValue(handle, out var held) ? held : Inherit(handle);

    public static string TextOf(long handle)
    {
        lock (Gate)
        {
            return Marshal.PtrToStringUTF8(EntryOf(handle)->Text)
                ?? throw new ArgumentException($"{handle} is a variation of a model: it has no text, and cannot pass to another process");
        }
    }

    public static void Remove(long handle)
    {
        lock (Gate)
        {
            var entry = EntryOf(handle);
            entry->Previous->Next = entry->Next;
            if (entry->Next is not null)
                entry->Next->Previous = entry->Previous;
            Entries.Remove(handle);
            Fluids.TryRemove(handle, out _);
            Marshal.FreeCoTaskMem(entry->Text);
            NativeMemory.Free(entry);
        }
    }

    private static Held Inherit(long handle)
    {
        lock (Gate)
            return Fluids.GetOrAdd(handle, static inherited => new(Fluid.Parse(TextOf(inherited)), EntryOf(inherited)->Choices));
    }

    private static Entry* EntryOf(long handle) => Entries.TryGetValue(handle, out nint entry)
        ? (Entry*)entry
        : throw new ArgumentException($"{handle} is not a fluid: it was never loaded, or has been freed");

    private static Entry* NewEntry(long handle, string? text, Choices choices)
    {
        var entry = (Entry*)NativeMemory.Alloc((nuint)sizeof(Entry));
        *entry = new Entry { Handle = handle, Text = Marshal.StringToCoTaskMemUTF8(text), Choices = choices };
        return entry;
    }

    private struct Entry
    {
        public Entry* Next, Previous;
        public long Handle;
        public nint Text;
        public Choices Choices;
    }
}
