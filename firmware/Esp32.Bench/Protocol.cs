using AttachmentController.Board.Storage;
using AttachmentController.Control;

namespace AttachmentController.Esp32.Bench;

/// <summary>
/// What the desktop and the bench image say to each other; both compile this file. The desktop asks, and the board answers with the
/// same kind and sequence number, or with <see cref="Refused"/>. A request that comes twice is answered twice and done once.
/// </summary>
internal static class Protocol
{
    /// <summary>Raise it with any change below. The head of a <see cref="Message"/> stays the same in every version.</summary>
    internal const int Version = 1;

    /// <summary>Drops the controller, and starts the sequence anew.</summary>
    internal const int Hello = 1;

    /// <summary>The retained values, then the settings. The answer is the start-up check's time, then the settings as taken.</summary>
    internal const int Start = 2;

    /// <summary>The inputs. The answer is the step's time, then the outputs and the report.</summary>
    internal const int Step = 3;

    /// <summary>One of the causes below, and a detail.</summary>
    internal const int Refused = 4;

    internal const int NotUnderstood = 1;
    internal const int OutOfSequence = 2;
    internal const int NotStarted = 3;
    internal const int UnknownAttachment = 4;

    /// <summary>The detail is the index of the settings word.</summary>
    internal const int BadSetting = 5;
    internal const int Crashed = 6;

    /// <summary>The words that the attachment has, each after its index.</summary>
    internal static void PutSettings(Message message, int[] settings)
    {
        for (int i = 0; i < settings.Length; i++)
        {
            if (settings[i] == SettingsWords.Absent) continue;
            message.Put(i);
            message.Put(settings[i]);
        }
    }

    internal static int[] TakeSettings(Message message)
    {
        int[] settings = new int[SettingsWords.Length];
        for (int i = 0; i < settings.Length; i++) settings[i] = SettingsWords.Absent;
        while (message.Left >= 2)
        {
            int index = message.Take();
            settings[index] = message.Take();
        }

        return settings;
    }

    internal static void PutInputs(Message message, Inputs inputs)
    {
        message.Put(inputs.NowMs);
        message.Put(inputs.Contacts);
        message.Put(inputs.AnalogCounts);
        message.Put(inputs.PulseCounts);
        message.Put(inputs.BoardFaults);
        message.Put(inputs.OutputFaults);
        message.Put(inputs.Jog);
        message.Put(inputs.JogBeat);
        message.Put((int)inputs.Command);
        message.Put(inputs.CommandIndex);
        message.Put(inputs.CommandValue);
    }

    internal static void TakeInputs(Message message, Inputs inputs)
    {
        inputs.NowMs = message.Take();
        inputs.Contacts = message.Take();
        message.Take(inputs.AnalogCounts);
        message.Take(inputs.PulseCounts);
        inputs.BoardFaults = message.Take();
        inputs.OutputFaults = message.Take();
        inputs.Jog = message.Take();
        inputs.JogBeat = message.Take();
        inputs.Command = (Command)message.Take();
        inputs.CommandIndex = message.Take();
        inputs.CommandValue = message.Take();
    }

    internal static void PutAnswer(Message message, Controller controller, int[] readings)
    {
        controller.Publish(readings);
        message.Put(controller.Outputs.Bits);
        message.Put(controller.Outputs.DutyPermille);
        message.Put(controller.Outputs.SamplePlan);
        message.Put((int)controller.Supervisor.State);
        message.Put(controller.Demand.Reason);
        message.Put(controller.Phase);
        message.Put(controller.Faults.Active);
        message.Put(readings);
    }
}
