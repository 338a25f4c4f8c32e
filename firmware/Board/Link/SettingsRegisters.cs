using System;
using AttachmentController.Board.Storage;
using AttachmentController.Control;
using AttachmentController.Sizing;

namespace AttachmentController.Board.Link;

/// <summary>
/// The settings in force with their start-up check, and the draft through which they change. A master opens the draft under a token
/// of its own, writes to it and commits it. A restart or another master's opening voids the token, so no half of a change is taken.
/// </summary>
internal sealed class SettingsRegisters
{
    internal readonly Block InForce = new(RegisterMap.Settings, RegisterMap.SettingsLength, false, Block.CopyCost);
    internal readonly Block Draft = new(RegisterMap.Draft, RegisterMap.SettingsLength, true, Block.CopyCost);
    internal readonly Block Design = new(RegisterMap.Design, RegisterMap.DesignLength, false, Block.CopyCost);
    internal readonly Block Outcome = new(RegisterMap.ChangeResult, 3, false, Block.CopyCost);

    internal ChangeResult Result;

    private int _token;

    internal void Show(int[] settings, Design design)
    {
        InForce.PutWide(RegisterMap.Settings, settings, SettingsWords.Length);
        int limitCount = Numbers.Min(design.LimitCount, RegisterMap.MaxLimits);
        int checkCount = Numbers.Min(design.CheckCount, RegisterMap.MaxChecks);
        Array.Clear(Design.Values, 0, RegisterMap.DesignLength);
        Put(RegisterMap.Verdict, (int)design.Verdict);
        Put(RegisterMap.LimitCount, limitCount);
        Put(RegisterMap.CheckCount, checkCount);
        for (int i = 0; i < limitCount; i++)
        {
            PutFloat(RegisterMap.Limits + i * RegisterMap.LimitStride, design.LimitAt(i).Value);
            PutFloat(RegisterMap.Limits + i * RegisterMap.LimitStride + 2, design.LimitAt(i).Nominal);
        }

        for (int i = 0; i < checkCount; i++) ShowCheck(design, i, limitCount);
    }

    internal Refusal Act(int action, int token)
    {
        if (action == (int)ChangeAction.Open)
        {
            if (Result == ChangeResult.Pending) return Refusal.Busy;
            Array.Copy(InForce.Values, Draft.Values, RegisterMap.SettingsLength);
            _token = token;
            Report(ChangeResult.Open, 0);
            return Refusal.None;
        }

        if (action != (int)ChangeAction.Commit || token != _token || Result == ChangeResult.None) return Refusal.IllegalValue;

        // A commit that is repeated because its reply was lost changes nothing.
        if (Result == ChangeResult.Open) Report(ChangeResult.Pending, 0);
        return Refusal.None;
    }

    internal int[] DraftWords()
    {
        int[] words = new int[SettingsWords.Length];
        for (int i = 0; i < words.Length; i++) words[i] = Draft.Wide(RegisterMap.Draft + 2 * i);
        return words;
    }

    internal void Report(ChangeResult result, int refusedWord)
    {
        Result = result;
        Outcome.Values[0] = (int)result;
        Outcome.Values[RegisterMap.ChangeOwner - RegisterMap.ChangeResult] = _token;
        Outcome.Values[RegisterMap.ChangeRefusedWord - RegisterMap.ChangeResult] = refusedWord;
    }

    private void ShowCheck(Design design, int index, int limitCount)
    {
        Check check = design.CheckAt(index);
        int address = RegisterMap.Checks + index * RegisterMap.CheckStride;
        PutFloat(address, check.Load);
        PutFloat(address + 2, check.Allowed);
        Put(address + 4, (int)check.Verdict);
        for (int i = 0; i < limitCount; i++)
        {
            if (design.LimitAt(i) != check.Limit) continue;
            Put(address + 5, i + 1);
            if (check.Governs) Put(RegisterMap.Limits + i * RegisterMap.LimitStride + 4, index + 1);
        }
    }

    private void Put(int address, int value) => Design.Values[address - RegisterMap.Design] = value;

    private void PutFloat(int address, double value) => Design.PutWide(address, BitConverter.ToInt32(BitConverter.GetBytes((float)value), 0));
}
