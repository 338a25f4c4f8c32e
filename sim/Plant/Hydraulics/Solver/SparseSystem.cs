namespace AttachmentController.Plant.Hydraulics;

/// <summary>
/// Gaussian elimination over the circuit's own graph. The order and the fill-in are worked out once, so a solve is a
/// short list of multiplications. Compliance and inertia keep every pivot positive, so no row is ever exchanged.
/// </summary>
internal sealed class SparseSystem
{
    private readonly Dictionary<(Unknown Row, Unknown Column), Cell> _cells = [];
    private Pivot[] _pivots = [];
    private Cell[] _offDiagonal = [];

    public Cell At(Unknown row, Unknown column)
    {
        if (!row.IsFree || !column.IsFree) return new Cell();
        if (row == column) return row.Diagonal;
        if (!_cells.TryGetValue((row, column), out var cell)) _cells[(row, column)] = cell = new Cell();
        return cell;
    }

    /// <summary>Takes the unknown with the fewest neighbours first, which leaves almost no fill-in in a branching circuit.</summary>
    public void Plan(IEnumerable<Unknown> unknowns)
    {
        var remaining = unknowns.ToList();
        var pivots = new List<Pivot>();
        Unknown[] Neighbours(Unknown unknown) => [.. remaining.Where(other => _cells.ContainsKey((unknown, other)))];
        var counts = remaining.ToDictionary(unknown => unknown, unknown => Neighbours(unknown).Length);
        while (remaining.MinBy(unknown => counts[unknown]) is { } next)
        {
            remaining.Remove(next);
            var others = Neighbours(next);
            pivots.Add(new Pivot(next, [.. others.Select(row =>
                new Neighbour(row, At(row, next), At(next, row), [.. others.Select(column => At(row, column))]))]));
            foreach (var other in others) counts[other] = Neighbours(other).Length;
        }

        _pivots = [.. pivots];
        _offDiagonal = [.. _cells.Values];
    }

    public void Clear()
    {
        foreach (var cell in _offDiagonal) cell.Value = 0;
    }

    /// <summary>Finds the corrections that cancel the residuals, and moves every unknown by that share of its own.</summary>
    public void Correct(double share)
    {
        var pivots = _pivots;
        foreach (var (unknown, neighbours) in pivots)
        {
            if (unknown.Pinned) continue;
            var inverse = unknown.Diagonal.Value = 1 / unknown.Diagonal.Value;
            foreach (ref readonly var row in neighbours.AsSpan())
            {
                if (row.Lower.Value == 0) continue;
                var factor = row.Lower.Value * inverse;
                row.Unknown.Residual -= factor * unknown.Residual;
                for (var column = 0; column < neighbours.Length; column++) row.Fill[column].Value -= factor * neighbours[column].Upper.Value;
            }
        }

        for (var i = pivots.Length - 1; i >= 0; i--)
        {
            var (unknown, neighbours) = pivots[i];
            unknown.Correction = 0;
            if (!unknown.Pinned)
            {
                var rest = unknown.Residual;
                foreach (ref readonly var column in neighbours.AsSpan()) rest -= column.Upper.Value * column.Unknown.Correction;
                unknown.Correction = rest * unknown.Diagonal.Value;
                unknown.Move(share * unknown.Correction);
            }

            unknown.Residual = unknown.Diagonal.Value = 0;
        }
    }

    private readonly record struct Pivot(Unknown Unknown, Neighbour[] Neighbours);

    private readonly record struct Neighbour(Unknown Unknown, Cell Lower, Cell Upper, Cell[] Fill);
}
