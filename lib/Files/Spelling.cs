namespace AttachmentController.Files;

/// <summary>Looks up a name that a user typed, and suggests the right one when it is wrong.</summary>
internal static class Spelling
{
    private const int ListedUpTo = 10;
    private const int LongestName = 80;

    public static T Pick<T>(string typed, IEnumerable<T> items, Func<T, string> nameOf, string what, Place place)
    {
        var all = items.ToList();
        var index = all.FindIndex(item => string.Equals(nameOf(item), typed, StringComparison.OrdinalIgnoreCase));
        return index >= 0 ? all[index] : throw place.Error(Unknown(what, typed, all.Select(nameOf)));
    }

    public static string Unknown(string what, string typed, IEnumerable<string> known)
    {
        if (typed.Length > LongestName) typed = typed[..LongestName] + "…";
        var names = known.Distinct().ToList();
        var nearest = names.MinBy(name => Distance(typed.ToLowerInvariant(), name));
        var hint = nearest is null ? "There is none here." : $"Did you mean '{nearest}'?";
        return $"unknown {what} '{typed}'. {hint}" + (names.Count is > 1 and <= ListedUpTo ? $" Known: {string.Join(", ", names)}." : "");
    }

    /// <summary>Levenshtein's distance, with a head start for a name that merely lacks its unit or its section.</summary>
    private static int Distance(string typed, string name)
    {
        var row = Enumerable.Range(0, name.Length + 1).ToArray();
        for (var i = 0; i < typed.Length; i++)
        {
            var diagonal = row[0]++;
            for (var j = 1; j <= name.Length; j++)
            {
                (diagonal, row[j]) = (row[j], Math.Min(Math.Min(row[j], row[j - 1]) + 1, diagonal + (typed[i] == name[j - 1] ? 0 : 1)));
            }
        }

        return typed.Length > 3 && name.Contains(typed, StringComparison.Ordinal) ? row[^1] / 3 : row[^1];
    }
}
