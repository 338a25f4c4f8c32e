using System.Net;
using System.Net.Sockets;
using System.Text.RegularExpressions;
using AttachmentController.Cli.Tests;

namespace AttachmentController.Link.Tests;

/// <summary>The real command in its own process, against a Modbus master that we did not write.</summary>
public sealed partial class ServeTests
{
    private const int PatienceMs = 60_000;

    [Fact]
    public void Mbpoll_reads_and_writes_over_TCP()
    {
        Child.SkipWithout("mbpoll");
        using var serve = Child.Attachctl("serve", "chipper", "--tcp", "0", "--console");
        var port = Assert.Single(LoopbackPort().Matches(serve.ReadLine())).Groups[1].Value;

        // The console judges nothing, so it must not answer an expectation as if that had held.
        serve.WriteLine("expect moving");
        serve.WriteLine("arm");
        Assert.StartsWith("arm: state ready", serve.ReadLine());
        Exercise(["-m", "tcp", "-p", port], "127.0.0.1", state: 3);
    }

    [Fact]
    public void Mbpoll_and_our_own_client_work_over_a_pseudo_terminal()
    {
        Child.SkipWithout("mbpoll");
        Child.SkipWithout("socat");
        using var shop = new Workshop();
        var (near, far) = (shop.PathOf("near"), shop.PathOf("far"));
        using var cable = new Child("socat", $"pty,raw,echo=0,link={near}", $"pty,raw,echo=0,link={far}");
        Assert.True(SpinWait.SpinUntil(() => File.Exists(near) && File.Exists(far), PatienceMs));
        using var serve = Child.Attachctl("serve", "chipper", "--serial", far);
        Assert.StartsWith("Serving", serve.ReadLine());
        Exercise(["-m", "rtu", "-b", "115200", "-P", "even"], near, state: 2);

        using var client = LinkThread.OverSerial(near);
        Assert.True(SpinWait.SpinUntil(() => client.Link.View.Settings != null, PatienceMs), client.Link.View.Problem);
        Assert.Equal("chipper", client.Link.View.Definition!.Name);
    }

    [Fact]
    public void The_client_finds_a_server_that_has_gone_and_come_back()
    {
        using var bench = new Workbench("chipper");
        LinkThread client;
        int port;
        using (var first = new Served(bench))
        {
            client = LinkThread.OverTcp("127.0.0.1", port = first.Port);
            Assert.True(SpinWait.SpinUntil(() => client.Link.View.IsLive, PatienceMs));
        }

        using (client)
        {
            Assert.True(SpinWait.SpinUntil(() => client.Link.View is { Connection: Connection.Stale, Problem: not "" }, PatienceMs));
            using var second = new Served(bench, port);
            Assert.True(SpinWait.SpinUntil(() => client.Link.View.IsLive, PatienceMs));
        }
    }

    [Fact]
    public void A_client_that_talks_nonsense_or_stops_in_mid_frame_does_not_disturb_another()
    {
        using var bench = new Workbench("chipper");
        using var served = new Served(bench);
        using TcpClient nonsense = new("127.0.0.1", served.Port), stalled = new("127.0.0.1", served.Port), other = new("127.0.0.1", served.Port);
        nonsense.Client.Send("GET / HTTP/1.1\r\n\r\n"u8);
        stalled.Client.Send([0, 1, 0, 0, 0, 6, 1]);
        other.Client.Send(Convert.FromHexString("0001000000060704000000010002000000060104" + "00000001"));
        other.ReceiveTimeout = PatienceMs;
        var replies = new byte[20];
        other.GetStream().ReadExactly(replies);
        Assert.Equal("00010000000307840B" + "0002000000050104020001", Convert.ToHexString(replies));
    }

    [Fact]
    public void A_taken_port_or_a_missing_device_is_bad_input()
    {
        using var shop = new Workshop();
        using var taken = new TcpListener(IPAddress.Loopback, 0);
        taken.Start();
        AssertRefused("cannot listen", "--tcp", $"{((IPEndPoint)taken.LocalEndpoint).Port}");
        AssertRefused("65535", "--tcp", "70000");
        AssertRefused("cannot be opened", "--serial", shop.PathOf("none"));

        static void AssertRefused(string cause, params string[] options)
        {
            var outcome = Workshop.Run(["serve", "chipper", .. options]);
            Assert.Equal(2, outcome.Code);
            Assert.Contains(cause, outcome.Error);
        }
    }

    private static void Exercise(string[] mode, string target, int state)
    {
        Assert.Matches($@"\[0\]:\s+1\s+\[1\]:\s+2\s+\[2\]:\s+{state}\s", Mbpoll("-t 3 -r 0 -c 50"));
        Assert.Contains("Written 2", Mbpoll("-t 4 -r 500", "0", "7"));
        Assert.Contains("Written 1", Mbpoll("-t 4 -r 501", "9"));
        Assert.Matches(@"\[501\]:\s+9\s", Mbpoll("-t 4 -r 500 -c 2"));
        Assert.Matches(@"\[1000\]:\s+2\s", Mbpoll("-t 3:int -B -r 1000"));
        Assert.Contains("Illegal function", Mbpoll("-t 0 -r 0"));
        Assert.Contains("Illegal data address", Mbpoll("-t 3 -r 900"));
        Assert.Contains("Illegal data value", Mbpoll("-t 4 -r 510", "99"));

        string Mbpoll(string options, params string[] values)
        {
            using var mbpoll = new Child("mbpoll", [.. mode, "-a", "1", "-0", "-1", "-o", "10", .. options.Split(' '), target, .. values]);
            return mbpoll.ReadToEnd();
        }
    }

    [GeneratedRegex(@"127\.0\.0\.1:(\d+)")]
    private static partial Regex LoopbackPort();
}
