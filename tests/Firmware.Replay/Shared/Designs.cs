using System;
using AttachmentController.Control;
using AttachmentController.Sizing;

namespace AttachmentController.Firmware.Replay;

/// <summary>Writes the outcome of start-up checks into a transcript, bit for bit.</summary>
internal static class Designs
{
    /// <summary>Every attachment's standard profile in full, then its limits with each parameter in turn at each of its bounds.</summary>
    public static void WriteAll(Transcript transcript)
    {
        for (int id = 1; id <= Catalogue.MaxId; id++)
        {
            if (Catalogue.ById(id)?.NewProfile() is not { } profile) continue;
            transcript.Word(profile.Name);
            WriteInFull(profile.Calculate(), transcript);
            for (int i = 1; i < Profile.IdCount; i++)
            {
                if (profile.ById(i) is not { } parameter) continue;
                int standard = parameter.Raw;
                WriteLimits(profile, parameter, parameter.MinRaw, transcript);
                WriteLimits(profile, parameter, parameter.MaxRaw, transcript);
                parameter.TrySet(standard);
            }
        }
    }

    private static void WriteInFull(Design design, Transcript transcript)
    {
        for (int i = 0; i < design.ResultCount; i++) Write(design.ResultAt(i).Name, design.ResultAt(i).Value, transcript);
        for (int i = 0; i < design.LimitCount; i++) Write(design.LimitAt(i).Name, design.LimitAt(i).Value, transcript);
        for (int i = 0; i < design.CheckCount; i++)
        {
            Check check = design.CheckAt(i);
            transcript.Number((int)check.Verdict);
            transcript.Number(BitConverter.DoubleToInt64Bits(check.Allowed));
            Write(check.Name, check.Load, transcript);
        }
    }

    private static void Write(string name, double value, Transcript transcript)
    {
        transcript.Word(name);
        transcript.Number(BitConverter.DoubleToInt64Bits(value));
        transcript.EndLine();
    }

    private static void WriteLimits(Profile profile, Parameter parameter, int raw, Transcript transcript)
    {
        transcript.Word(profile.Name);
        transcript.Word(parameter.Key + "=" + raw);
        parameter.TrySet(raw);
        Design design = profile.Calculate();
        transcript.Number((int)design.Verdict);
        for (int i = 0; i < design.LimitCount; i++) transcript.Number(BitConverter.DoubleToInt64Bits(design.LimitAt(i).Value));
        transcript.EndLine();
    }
}
