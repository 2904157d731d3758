namespace DataCleaner.Benchmarks;

/// <summary>
/// A million records of people, of which one in seven is a second or third entry with typos, gaps, swapped names or a
/// new address. One person in ten shares a home with another. A file beside the table says who each record is.
/// </summary>
internal static class People
{
    public const string Table = "people",
        Tenth = "people-tenth",
        OneSurname = "people-one-surname";

    private const int First = 0,
        Last = 1,
        Born = 2,
        Street = 3,
        City = 4,
        Postcode = 5,
        Phone = 6,
        Email = 7;

    private static readonly string[] Syllables =
        "ba ko ri mel sa tun or vi da len pu es an na jo mar tin el li son ber ga che wi ford ton ha ru ni ck go ze".Split(' ');

    public static string PathIn(string folder, string table, double scale)
    {
        string path = Path.Combine(folder, table + ".csv");
        if (!File.Exists(path))
            Write(path, (int)((table == Tenth ? 100_000 : 1_000_000) * scale), table == OneSurname);
        return path;
    }

    /// <summary>Pairwise F1 of a file whose lines are a record's number and its group.</summary>
    public static double Score(string table, string groups)
    {
        static double Pairs<T>(IEnumerable<T> labels)
            where T : notnull => labels.CountBy(label => label).Sum(group => group.Value * (group.Value - 1.0) / 2);
        string[] truth = File.ReadAllLines(Path.ChangeExtension(table, ".truth"));
        string[][] found = [.. File.ReadLines(groups).Select(line => line.Split(','))];
        return 2
            * Pairs(found.Select(one => (one[1], truth[int.Parse(one[0], provider: null) - 1])))
            / (Pairs(truth) + Pairs(found.Select(one => one[1])));
    }

    /// <param name="hasOneSurname">Whether half the people have the same surname, town and phone number.</param>
    private static void Write(string path, int count, bool hasOneSurname)
    {
        var random = new Random(7);
        string[] Names(int names, int longest) =>
            [
                .. Enumerable
                    .Range(0, names)
                    .Select(_ => string.Concat(random.GetItems(Syllables, random.Next(2, longest + 1))))
                    .Select(name => char.ToUpperInvariant(name[0]) + name[1..]),
            ];
        string[] firsts = Names(4000, 3),
            lasts = Names(60_000, 4),
            streets = Names(20_000, 3),
            cities = Names(3000, 4);
        int Skewed(string[] names) => (int)(Math.Pow(random.NextDouble(), 3) * names.Length);

        var records = new List<(int Person, string[] Values)>();
        for (int person = 0; records.Count < count; person++)
        {
            string[] values = new string[Email + 1];
            values[First] = firsts[Skewed(firsts)];
            values[Last] = lasts[Skewed(lasts)];
            values[Born] = $"{new DateTime(1935, 1, 1).AddDays(random.Next(26_000)):yyyy-MM-dd}";
            Move(values);
            if (person > 0 && random.Next(10) == 0)
            {
                string[] relative = records[random.Next(records.Count)].Values;
                foreach (int field in (int[])[Last, Street, City, Postcode])
                    values[field] = relative[field];
            }
            if (hasOneSurname && random.Next(2) == 0)
                (values[Last], values[City], values[Phone]) = (lasts[0], cities[0], "2125550100");
            values[Email] = $"{values[First]}.{values[Last]}{random.Next(100)}@mail{random.Next(5)}.example".ToLowerInvariant();
            records.Add((person, values));
            for (int copy = random.Next(100) switch { < 3 => 2, < 14 => 1, _ => 0 }; copy > 0 && records.Count < count; copy--)
                records.Add((person, EnterAgain(values)));
        }

        (int Person, string[] Values)[] shuffled = [.. records];
        random.Shuffle(shuffled);
        File.WriteAllLines(Path.ChangeExtension(path, ".truth"), shuffled.Select(record => $"{record.Person}"));
        File.WriteAllLines(
            path,
            shuffled
                .Select((record, index) => $"{index + 1},{string.Join(',', record.Values)}")
                .Prepend("id,first_name,surname,dob,street,city,postcode,phone,email")
        );

        void Move(string[] values)
        {
            int city = Skewed(cities);
            values[Street] = $"{random.Next(1, 400)} {streets[Skewed(streets)]} {(random.Next(2) == 0 ? "Street" : "Road")}";
            (values[City], values[Postcode]) = (cities[city], $"{10_000 + (city * 20) + random.Next(20)}");
            values[Phone] = $"{random.Next(201, 990)}{random.Next(2_000_000, 10_000_000)}";
        }

        string[] EnterAgain(string[] original)
        {
            string[] values = [.. original];
            if (random.Next(10) == 0)
                Move(values);
            if (random.Next(25) == 0)
                (values[First], values[Last]) = (values[Last], values[First]);
            if (random.Next(3) == 0)
                values[Street] = values[Street].Replace("Street", "St").Replace("Road", "Rd");
            return Array.ConvertAll(values, value => random.Next(100) switch { < 10 => "", < 25 => Mistype(value, random), _ => value });
        }
    }

    private static string Mistype(string value, Random random)
    {
        if (value.Length < 3)
            return value;
        int at = random.Next(value.Length - 1);
        char other = char.IsDigit(value[at]) ? (char)('0' + random.Next(10)) : (char)('a' + random.Next(26));
        return random.Next(3) switch
        {
            0 => value[..at] + other + value[(at + 1)..],
            1 => value.Remove(at, 1),
            _ => value[..at] + value[at + 1] + value[at] + value[(at + 2)..],
        };
    }
}
