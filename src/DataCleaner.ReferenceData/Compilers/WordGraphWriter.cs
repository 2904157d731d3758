using DataCleaner.Knowledge.Spelling;

namespace DataCleaner.ReferenceData;

/// <summary>Builds the minimal automaton that <see cref="WordGraph"/> describes and reads.</summary>
internal sealed class WordGraphWriter
{
    // An entry among the offsets costs three bytes, and saves about one for each arc that uses it.
    private const int MinUsesForOffset = 5;

    // A table is quicker to search than a run of arcs, but larger.
    private const int MinArcsForTable = 9;

    private readonly Dictionary<string, Node> nodes = [];
    private readonly List<byte> reversed = [];

    public static byte[] Write(IReadOnlyDictionary<string, WordInfo> entries)
    {
        var writer = new WordGraphWriter();
        KeyValuePair<string, WordInfo>[] sorted = [.. entries.OrderBy(entry => entry.Key, StringComparer.Ordinal)];
        Node root = writer.Build(sorted, 0);
        Node[] popular =
        [
            .. writer
                .nodes.Values.Where(node => node.Uses >= MinUsesForOffset)
                .OrderByDescending(node => node.Uses)
                .ThenBy(node => node.Id),
        ];
        for (int i = 0; i < popular.Length; i++)
            popular[i].Index = i;
        writer.WriteNode(root);

        int length = writer.reversed.Count;
        return
        [
            .. LittleEndian(popular.Length, 4),
            .. popular.SelectMany(node => LittleEndian(length - node.DistanceFromEnd, 3)),
            .. Enumerable.Reverse(writer.reversed),
            .. new byte[4],
        ];
    }

    /// <summary>The node for keys that share their first characters. Equal nodes are made only once.</summary>
    private Node Build(ReadOnlySpan<KeyValuePair<string, WordInfo>> entries, int depth)
    {
        int value = entries[0].Key.Length == depth ? entries[0].Value.Bits : 0;
        var arcs = new List<(int Label, Node Target)>();
        for (int start = value == 0 ? 0 : 1, end = start; start < entries.Length; start = end)
        {
            char letter = entries[start].Key[depth];
            while (end < entries.Length && entries[end].Key[depth] == letter)
                end++;
            arcs.Add((WordGraph.Alphabet.IndexOf(letter) + 1, Build(entries[start..end], depth + 1)));
        }

        string signature = $"{value} {string.Join(' ', arcs.Select(arc => (arc.Label, arc.Target.Id)))}";
        if (!nodes.TryGetValue(signature, out Node? node))
        {
            // A search tries the arcs in turn, so those that lead to most keys come first.
            nodes[signature] = node = new Node(
                nodes.Count,
                value,
                entries.Length,
                [.. arcs.OrderByDescending(arc => arc.Target.KeyCount)]
            );
            if (arcs.Count < MinArcsForTable)
                arcs.ForEach(arc => arc.Target.Uses++);
        }
        return node;
    }

    /// <summary>
    /// Writes from the end of the file to its start, so that the distance to each target is already known.
    /// </summary>
    private void WriteNode(Node node)
    {
        if (node.DistanceFromEnd != 0)
            return;
        foreach ((_, Node target) in node.Arcs)
            WriteNode(target);

        if (node.Arcs.Length < MinArcsForTable)
            WriteArcs(node);
        else
            WriteTable(node);
        if (node.Value != 0)
            WriteArc(node.Arcs.Length == 0 ? WordGraph.LastArc : 0, node.Value);
        node.DistanceFromEnd = reversed.Count;
    }

    private void WriteTable(Node node)
    {
        int head = WordGraph.TableLabel;
        foreach ((int label, Node target) in node.Arcs.OrderByDescending(arc => arc.Label))
        {
            head |= 1 << (WordGraph.LabelBits + label - 1);
            reversed.AddRange(LittleEndian(reversed.Count - target.DistanceFromEnd, 3).Reverse());
        }
        reversed.AddRange(LittleEndian(head, 4).Reverse());
    }

    private void WriteArcs(Node node)
    {
        int flags = WordGraph.LastArc;
        foreach ((int label, Node target) in Enumerable.Reverse(node.Arcs))
        {
            int relative = 2 * (reversed.Count - target.DistanceFromEnd);
            WriteArc(label | flags, target.Index is int index ? Math.Min(relative, (2 * index) + 1) : relative);
            flags = 0;
        }
    }

    private void WriteArc(int head, int number)
    {
        int size = (39 - int.LeadingZeroCount(number)) / 8;
        ArgumentOutOfRangeException.ThrowIfGreaterThan(size, 3);
        reversed.AddRange(LittleEndian(number, size).Reverse());
        reversed.Add((byte)(head | (size << WordGraph.SizeShift)));
    }

    private static IEnumerable<byte> LittleEndian(int number, int size) =>
        Enumerable.Range(0, size).Select(i => (byte)(number >> (8 * i)));

    private sealed class Node(int id, int value, int keyCount, (int Label, Node Target)[] arcs)
    {
        public int Id => id;

        public int Value => value;

        public int KeyCount => keyCount;

        public (int Label, Node Target)[] Arcs => arcs;

        public int Uses { get; set; }

        public int? Index { get; set; }

        public int DistanceFromEnd { get; set; }
    }
}
