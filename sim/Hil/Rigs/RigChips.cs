using System.Device.Gpio;
using Iot.Device.Adc;
using Iot.Device.DAC;
using UnitsNet;

namespace AttachmentController.Hil.Rigs;

/// <summary>The chips of hardware/rig.md, through Iot.Device.Bindings. A failing one throws what <see cref="RigBuses.IsFailure"/> names.</summary>
internal sealed class RigChips : IDisposable
{
    public const double MostSupplyV = 18;

    private const double DacReferenceV = 4.096;
    private const double SupplyGain = 5;
    private const int DacChannels = 8;
    private const int SupplyChannel = 15;
    private const int ProbeBit = 1 << 15;

    // Counts at either end that are taken for the converter's offset.
    private const int DutyMarginCounts = 8;

    private readonly RigBuses _buses;
    private readonly RigExpander _lowContacts;
    private readonly RigExpander _highContacts;
    private readonly RigExpander _loads;
    private readonly RigExpander _bridges;
    private readonly RigExpander _pulses;
    private readonly RigExpander _live;
    private readonly RigExpander[] _switches;
    private readonly Mcp3208 _converter;
    private readonly AD5328[] _dacs;
    private readonly double[] _dacV = new double[2 * DacChannels];
    private int _turn;

    public RigChips(RigBuses buses)
    {
        _buses = buses;
        var reference = ElectricPotential.FromVolts(DacReferenceV);
        _dacs = [.. buses.Dacs.Select(bus => new AD5328(new SharedSpi(bus), reference, reference))];
        _converter = new Mcp3208(new SharedSpi(buses.Converter));
        RigExpander.EnableAddresses(buses.Expanders);
        _switches =
        [
            _lowContacts = new(buses.Expanders, 1, "low contact", isOutput: true),
            _highContacts = new(buses.Expanders, 2, "high contact", isOutput: true),
            _loads = new(buses.Expanders, 3, "load", isOutput: true),
            _bridges = new(buses.Expanders, 5, "bridge", isOutput: true),
            _pulses = new(buses.Expanders, 6, "pulse", isOutput: true),
        ];
        _live = new(buses.Expanders, 7, "coil", isOutput: false);
    }

    public bool HasValvePower => _buses.ValvePower.Read() == PinValue.High;

    public void Verify()
    {
        foreach (var expander in _switches) expander.Verify();
        _live.Verify();
        ReadDuty(0);
    }

    /// <summary>Writes what has changed, and beats the heart without which the controller's supply drops.</summary>
    public void Apply(RigSignals signals, List<byte> pulseStates)
    {
        if (signals.SupplyV > MostSupplyV) throw new BeyondTargetException($"the rig's supply ends at {MostSupplyV} V");
        _switches[_turn++ % _switches.Length].Verify();
        _buses.Heartbeat.Write(_turn % 2 == 1);
        _lowContacts.Set(signals.Contacts);
        _highContacts.Set(signals.Contacts >>> 16);
        _loads.Set(signals.Loads);
        _bridges.Set(signals.Bridges | (signals.IsProbing ? ProbeBit : 0));
        for (var sensor = 0; sensor < RigSignals.SensorCount; sensor++) SetDac(sensor, signals.SensorV[sensor]);
        SetDac(SupplyChannel, signals.SupplyV / SupplyGain);
        _pulses.Stream(pulseStates);
    }

    /// <summary>One bit for each output whose terminal has voltage.</summary>
    public int ReadLive() => _live.Read();

    /// <summary>The share of the time, 0 to 1, for which an axis's return conducts.</summary>
    public double ReadDuty(int axis)
    {
        try
        {
            var counts = _converter.Read(axis);
            return counts <= DutyMarginCounts ? 0 : counts >= 4095 - DutyMarginCounts ? 1 : Math.Round(counts / 4096.0, 3);
        }
        catch (InvalidOperationException error)
        {
            throw new IOException("its duty converter does not answer", error);
        }
    }

    /// <summary>The supply first, then every signal. It goes on past a chip that fails.</summary>
    public void SwitchOff()
    {
        Attempt(() => _buses.Heartbeat.Write(PinValue.Low));
        for (var channel = SupplyChannel; channel >= 0; channel--) Attempt(() => WriteDac(channel, 0));
        foreach (var expander in _switches) Attempt(() => expander.Write(0));
    }

    public void Dispose()
    {
        foreach (var chip in (IDisposable[])[_lowContacts, _highContacts, _loads, _bridges, _pulses, _live, _converter, .. _dacs]) chip.Dispose();
    }

    private static void Attempt(Action write)
    {
        try
        {
            write();
        }
        catch (Exception error) when (RigBuses.IsFailure(error))
        {
            // The heartbeat has stopped, so the rig's own timer takes the supply away.
        }
    }

    private void SetDac(int channel, double volts)
    {
        volts = Math.Round(Math.Clamp(volts, 0, DacReferenceV), 3);
        if (volts != _dacV[channel]) WriteDac(channel, volts);
    }

    private void WriteDac(int channel, double volts) =>
        _dacs[channel / DacChannels].SetVoltage((ushort)(channel % DacChannels), ElectricPotential.FromVolts(_dacV[channel] = volts));
}
