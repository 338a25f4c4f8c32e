using AttachmentController.Control;
using AttachmentController.Sizing;

namespace AttachmentController.Board.Storage;

/// <summary>A profile and a calibration as one row of words: the attachment's id, each parameter at its id, then the calibration.</summary>
internal static class SettingsWords
{
    internal const int CalibrationAt = Profile.IdCount;
    internal const int Length = CalibrationAt + Calibration.Length;

    /// <summary>Stands where the attachment has no such value.</summary>
    internal const int Absent = int.MinValue;

    /// <summary>What <see cref="Apply"/> returns when it has taken every word.</summary>
    internal const int Accepted = -1;

    internal static int[] From(Profile profile, Calibration calibration)
    {
        int[] words = new int[Length];
        words[0] = profile.AttachmentId;
        for (int id = 1; id < CalibrationAt; id++)
        {
            Parameter? parameter = profile.ById(id);
            words[id] = parameter == null ? Absent : parameter.Raw;
        }

        for (int i = 0; i < Calibration.Length; i++) words[CalibrationAt + i] = calibration.MaxOf(i) == 0 ? Absent : calibration.Get(i);
        return words;
    }

    /// <summary>
    /// Sets a fresh profile and calibration from the words, and returns the index of the first one that is out of bounds.
    /// Words from another firmware version may lack a value, which keeps its default, or hold one that is no longer used.
    /// </summary>
    internal static int Apply(int[] words, Profile profile, Calibration calibration)
    {
        if (words[0] != profile.AttachmentId) return 0;
        for (int id = 1; id < CalibrationAt; id++)
        {
            Parameter? parameter = profile.ById(id);
            if (parameter != null && words[id] != Absent && !parameter.TrySet(words[id])) return id;
        }

        for (int i = 0; i < Calibration.Length; i++)
        {
            int word = words[CalibrationAt + i];
            if (calibration.MaxOf(i) != 0 && word != Absent && !calibration.TrySet(i, word)) return CalibrationAt + i;
        }

        return Accepted;
    }

    /// <summary>As <see cref="Apply"/>, but also refuses a word that would be passed over, since its sender believes it to act.</summary>
    internal static int ApplyExactly(int[] words, Profile profile, Calibration calibration)
    {
        Apply(words, profile, calibration);
        int[] taken = From(profile, calibration);
        for (int i = 0; i < Length; i++)
        {
            if (taken[i] != words[i]) return i;
        }

        return Accepted;
    }
}
