using System.Collections;

namespace Orthobar.Reports.Documents;

/// <summary>The rows of a long table, each made when it is asked for, since a page shows only the first.</summary>
internal sealed class LazyRows(int count, Func<int, Entry[]> make) : IReadOnlyList<IReadOnlyList<Entry>>
{
    private readonly Entry[]?[] made = new Entry[count][];

    public int Count => count;

    public IReadOnlyList<Entry> this[int index] => made[index] ??= make(index);

    public IEnumerator<IReadOnlyList<Entry>> GetEnumerator() => Enumerable.Range(0, count).Select(index => this[index]).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
