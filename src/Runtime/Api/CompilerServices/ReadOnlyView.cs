using System.Collections;

namespace MConvex.CompilerServices;

/// <summary>
/// What a view needs in order to go inside the library's read-only wrappers, which debuggers, serialisers and test
/// frameworks know. The wrappers never call the members that would change it.
/// </summary>
internal abstract class ReadOnlyView<T> : ICollection<T>
{
    public abstract int Count { get; }

    public bool IsReadOnly => true;

    public abstract IEnumerator<T> GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    public bool Contains(T item) => this.Any(own => EqualityComparer<T>.Default.Equals(own, item));

    public void CopyTo(T[] array, int arrayIndex)
    {
        foreach (var item in this)
            array[arrayIndex++] = item;
    }

    public void Add(T item) => throw ReadOnly();

    public bool Remove(T item) => throw ReadOnly();

    public void Clear() => throw ReadOnly();

    protected static NotSupportedException ReadOnly() => new("A solution cannot be changed.");
}
