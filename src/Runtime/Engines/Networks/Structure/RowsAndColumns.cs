namespace MConvex.Runtime.Engines.Networks.Structure;

/// <summary>
/// Splits the commonest models in one pass: rows that share no element, and columns that share none. A dense grid has
/// a crossing for each element, and this spares listing them.
/// </summary>
internal static class RowsAndColumns
{
    private const int None = SetChains.None;

    /// <summary>
    /// For each set, whether it is a row. Null unless the sets are of this shape, and two of them cross.
    /// </summary>
    public static bool[]? TrySplit(SetChains sets)
    {
        var isRow = new bool[sets.Count];
        var rowOf = new int[sets.ElementCount];
        Array.Fill(rowOf, None);
        var isInColumn = new bool[sets.ElementCount];
        var hasCrossing = false;
        for (var set = 0; set < sets.Count; set++)
        {
            if (!sets.StartsChain(set))
                return null;

            // A set of all elements crosses nothing.
            var elements = sets.AddedBy(set);
            if (elements.Length == sets.ElementCount)
                continue;
            isRow[set] = TryAddRow(set, elements, rowOf);
            if (!isRow[set] && !TryAddColumn(elements, isInColumn))
                return null;
            hasCrossing = hasCrossing || (!isRow[set] && CrossesFirstRow(sets, elements, rowOf));
        }

        return hasCrossing ? isRow : null;
    }

    private static bool TryAddRow(int set, ReadOnlySpan<int> elements, int[] rowOf)
    {
        foreach (var element in elements)
        {
            if (rowOf[element] != None)
                return false;
        }

        foreach (var element in elements)
            rowOf[element] = set;
        return true;
    }

    private static bool TryAddColumn(ReadOnlySpan<int> elements, bool[] isInColumn)
    {
        foreach (var element in elements)
        {
            if (isInColumn[element])
                return false;
            isInColumn[element] = true;
        }

        return true;
    }

    private static bool CrossesFirstRow(SetChains sets, ReadOnlySpan<int> column, int[] rowOf)
    {
        var row = rowOf[column[0]];
        var shared = 0;
        foreach (var element in column)
            shared += rowOf[element] == row ? 1 : 0;
        return row != None && shared < column.Length && shared < sets.SizeOf(row);
    }
}
