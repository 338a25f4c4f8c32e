using AttachmentController.Board.Link;
using AttachmentController.Board.Storage;
using AttachmentController.Control;

namespace AttachmentController.Link;

/// <summary>The requests that read a controller's settings, and those that change them.</summary>
internal static class SettingsTransfer
{
    /// <summary>Hands over the count of changes with the settings and their check. Those are null if this program's tables do not fit them.</summary>
    public static IEnumerable<Request> Read(Definition definition, Action<int, MachineSettings?, StartupCheck?> done)
    {
        int[] words = SettingsWords.From(definition.NewProfile(), new Calibration(definition));
        var before = Request.Read(RegisterMap.SettingsChanges, 1);
        yield return before;
        foreach ((int first, int count) in Runs(index => words[index] != SettingsWords.Absent))
        {
            var request = Request.Read(RegisterMap.Settings + 2 * first, 2 * count);
            yield return request;
            request.ThrowIfRefused().Wide(RegisterMap.Settings + 2 * first, count).CopyTo(words, first);
        }

        var design = new RegisterValues(RegisterMap.Design, new byte[2 * RegisterMap.DesignLength]);
        for (int at = 0; at < DesignLength(design); at += Request.BestCount)
        {
            var request = Request.Read(RegisterMap.Design + at, Math.Min(Request.BestCount, RegisterMap.DesignLength - at));
            yield return request;
            request.ThrowIfRefused().Bytes.CopyTo(design.Bytes, 2 * at);
        }

        var after = Request.Read(RegisterMap.SettingsChanges, 1);
        yield return after;
        int changes = after.ThrowIfRefused().Unsigned(RegisterMap.SettingsChanges);
        if (changes != before.ThrowIfRefused().Unsigned(RegisterMap.SettingsChanges)) yield break;
        var settings = MachineSettings.FromWords(definition, words);
        done(changes, settings, settings == null ? null : StartupCheck.From(design, settings.Profile.Calculate()));
    }

    /// <summary>Sends only what differs from the words in force, if those are known once the draft has been opened.</summary>
    public static IEnumerable<Request> Write(Definition definition, int[] words, Func<int[]?> knownWords, int token)
    {
        var open = Request.Write(RegisterMap.ChangeAction, (int)ChangeAction.Open, token);
        yield return open;
        open.ThrowIfRefused();
        int[]? known = knownWords();
        foreach ((int first, int count) in Runs(index => words[index] != SettingsWords.Absent && words[index] != known?[index], true))
        {
            var write = Request.Write(RegisterMap.Draft + 2 * first, [.. words.Skip(first).Take(count).SelectMany(Request.Halves)]);
            yield return write;
            if (write.Refusal != Refusal.None) throw Interrupted();
        }

        var commit = Request.Write(RegisterMap.ChangeAction, (int)ChangeAction.Commit, token);
        yield return commit;
        if (commit.Refusal != Refusal.None) throw Interrupted();
        RegisterValues outcome;
        do
        {
            var read = Request.Read(RegisterMap.ChangeResult, 3);
            yield return read;
            outcome = read.ThrowIfRefused();
        }
        while (outcome.Unsigned(RegisterMap.ChangeResult) == (int)ChangeResult.Pending);

        ThrowUnlessSaved(definition, outcome, token);
    }

    private static void ThrowUnlessSaved(Definition definition, RegisterValues outcome, int token)
    {
        bool isOurs = outcome.Unsigned(RegisterMap.ChangeOwner) == token;
        int word = outcome.Unsigned(RegisterMap.ChangeRefusedWord);
        switch (isOurs ? (ChangeResult)outcome.Unsigned(RegisterMap.ChangeResult) : ChangeResult.None)
        {
            case ChangeResult.Saved:
                return;
            case ChangeResult.NotAtStandstill:
                throw new LinkException(LinkError.NotAtStandstill, "Settings change only at standstill, with all controls released.");
            case ChangeResult.OutOfBounds:
                string name = definition.NewProfile().ById(word)?.Key ?? $"calibration value {word - SettingsWords.CalibrationAt}";
                throw new LinkException(LinkError.OutOfBounds, $"The controller does not accept this {name}.");
            case ChangeResult.StorageFailed:
                throw new LinkException(LinkError.StorageFailed, "The controller's memory chip did not keep the settings.");
            default:
                throw Interrupted();
        }
    }

    private static LinkException Interrupted() =>
        new(LinkError.Interrupted, "The controller restarted, or another master began a change. Check the settings, and write them again.");

    private static int DesignLength(RegisterValues design) =>
        RegisterMap.Checks - RegisterMap.Design + Math.Min(design.Unsigned(RegisterMap.CheckCount), RegisterMap.MaxChecks) * RegisterMap.CheckStride;

    /// <summary>Covers the wanted words with few requests. A write must not span others, which newer firmware may use.</summary>
    private static IEnumerable<(int First, int Count)> Runs(Func<int, bool> isWanted, bool isWrite = false)
    {
        for (int first = 0; first < SettingsWords.Length; first++)
        {
            if (!isWanted(first)) continue;
            int most = Math.Min(Request.BestCount / 2, SettingsWords.Length - first);
            int count = isWrite ? Enumerable.Range(first, most).TakeWhile(isWanted).Count() : most;
            yield return (first, count);
            first += count - 1;
        }
    }
}
