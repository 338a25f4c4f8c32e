namespace AttachmentController.Control;

/// <summary>Validates and scales the analogue inputs, and plans which of them the board converts next.</summary>
public sealed class Sensors
{
    // A bad sample counts four and a good one takes one off: one spike passes, two in a row or a loose contact do not.
    private const int BadSample = 4;
    private const int Tripped = 7;
    private const int ConversionsPerCycle = 6;
    private const int ConversionsInTurn = 3;

    /// <summary>The last good value of each channel, in its table's unit.</summary>
    public readonly int[] Values = new int[Definition.MaxSensors];

    /// <summary>One bit for each channel that has failed. Its value is then stale or wrong.</summary>
    internal int Failed;

    /// <summary>
    /// Up to three channels to convert in every cycle, as <c>(a + 1) | (b + 1) &lt;&lt; 4 | (c + 1) &lt;&lt; 8</c>.
    /// The others take turns, each within 100 ms. With six sensors or fewer, all are converted in every cycle anyway.
    /// </summary>
    internal int Watched;

    private readonly Channel[] _channels = new Channel[Definition.MaxSensors];
    private readonly int[] _suspicion = new int[Definition.MaxSensors];
    private readonly int[] _turns;
    private readonly bool _allFit;
    private readonly Faults _faults;
    private int _turn;
    private int _outOfRange;
    private int _erratic;

    internal Sensors(Definition definition, Calibration calibration, Faults faults)
    {
        _faults = faults;
        int[] used = new int[Definition.MaxSensors];
        int count = 0;
        foreach (SensorEntry? sensor in definition.Sensors)
        {
            if (sensor == null) continue;
            _channels[sensor.Index] = new Channel(sensor, calibration);
            used[count++] = sensor.Index;
        }

        _allFit = count <= ConversionsPerCycle;
        int perTurn = _allFit ? ConversionsPerCycle : ConversionsInTurn;
        _turns = new int[Numbers.Max(1, (count + perTurn - 1) / perTurn)];
        for (int i = 0; i < count; i++) _turns[i / perTurn] = (_turns[i / perTurn] << 4) | (used[i] + 1);
    }

    /// <param name="counts">The conversions by channel.</param>
    /// <param name="plan">Which of them are new.</param>
    /// <param name="isSettled">False while there is no earlier value to tell a jump by.</param>
    internal void Update(int[] counts, int plan, bool isSettled)
    {
        int[] values = Values;
        int[] suspicion = _suspicion;
        Channel[] channels = _channels;
        for (; plan != 0; plan >>= 4)
        {
            int index = (plan & 15) - 1;
            Channel channel = channels[index];
            int raw = counts[index];
            if (raw < channel.ValidLow || raw > channel.ValidHigh)
            {
                // Between the valid and the faulty band a sensor is saturated: it reads its end, so that a limit still acts.
                if (raw < channel.FaultLow) Suspect(index, 1 << index, 0);
                else if (raw > channel.FaultHigh) Suspect(index, 0x10000 << index, 0);
                else values[index] = (raw * channel.GainQ10 + channel.OffsetQ10) >> 10;
                continue;
            }

            int value = (raw * channel.GainQ10 + channel.OffsetQ10) >> 10;
            int jump = value - values[index];
            if ((jump > channel.MaxJump || -jump > channel.MaxJump) && isSettled)
            {
                Suspect(index, 0, 1 << index);

                // A failed channel follows its signal again, or it could never be seen to have calmed down.
                if (suspicion[index] < Tripped) continue;
            }
            else if (suspicion[index] != 0)
            {
                Trust(index);
            }

            values[index] = value;
        }

        if (Failed == 0) return;
        _faults.RaiseAll(CommonFault.SensorLow, _outOfRange);
        _faults.RaiseAll(CommonFault.SensorErratic, _erratic);
    }

    internal int NextPlan()
    {
        if (++_turn >= _turns.Length) _turn = 0;
        if (_allFit || Watched == 0) return _turns[_turn];

        // A channel that is both watched and due would be judged twice on one sample.
        int plan = Watched;
        int watchedMask = (1 << (plan & 15)) | (1 << ((plan >> 4) & 15)) | (1 << (plan >> 8));
        for (int due = _turns[_turn]; due != 0; due >>= 4)
        {
            if ((watchedMask & (1 << (due & 15))) == 0) plan = (plan << 4) | (due & 15);
        }

        return plan;
    }

    internal void Keep(Snapshot snapshot)
    {
        snapshot.Values(Values);
        snapshot.Modes(_suspicion);
        Failed = snapshot.Mode(Failed);
        Watched = snapshot.Mode(Watched);
        _turn = snapshot.Value(_turn);
        _outOfRange = snapshot.Mode(_outOfRange);
        _erratic = snapshot.Mode(_erratic);
    }

    private void Suspect(int index, int outOfRange, int erratic)
    {
        int suspicion = _suspicion[index] + BadSample;
        _suspicion[index] = suspicion > Tripped ? Tripped : suspicion;
        if (suspicion < Tripped || (Failed & (1 << index)) != 0) return;
        Failed |= 1 << index;
        _outOfRange |= outOfRange;
        _erratic |= erratic;
    }

    private void Trust(int index)
    {
        if (--_suspicion[index] != 0) return;
        int others = ~(0x10001 << index);
        Failed &= others;
        _outOfRange &= others;
        _erratic &= others;
    }

    /// <summary>One sensor's constants, worked out once.</summary>
    private sealed class Channel
    {
        internal readonly int FaultLow;
        internal readonly int ValidLow;
        internal readonly int ValidHigh;
        internal readonly int FaultHigh;
        internal readonly int GainQ10;
        internal readonly int OffsetQ10;
        internal readonly int MaxJump;

        internal Channel(SensorEntry sensor, Calibration calibration)
        {
            bool isCurrent = sensor.Kind == SensorKind.Current;
            FaultLow = isCurrent ? SignalLevels.CurrentFaultLow : SignalLevels.VoltageFaultLow;
            ValidLow = isCurrent ? SignalLevels.CurrentValidLow : SignalLevels.VoltageValidLow;
            ValidHigh = isCurrent ? SignalLevels.CurrentValidHigh : SignalLevels.VoltageValidHigh;
            FaultHigh = isCurrent ? SignalLevels.CurrentFaultHigh : SignalLevels.VoltageFaultHigh;
            int lowCounts = calibration.Get(Calibration.SensorLow + sensor.Index);
            int spanCounts = calibration.Get(Calibration.SensorHigh + sensor.Index) - lowCounts;
            GainQ10 = ((sensor.High - sensor.Low) * 1024 + spanCounts / 2) / spanCounts;
            OffsetQ10 = sensor.Low * 1024 - lowCounts * GainQ10;
            MaxJump = sensor.MaxJump == 0 ? int.MaxValue : sensor.MaxJump;
        }
    }
}
