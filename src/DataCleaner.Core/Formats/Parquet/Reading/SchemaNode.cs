using DataCleaner.Text;

namespace DataCleaner.Formats.Parquet.Reading;

/// <summary>How values are stored. The numbers are those of the format.</summary>
internal enum PhysicalType
{
    Group = -1,
    Boolean,
    Int32,
    Int64,
    Int96,
    Float,
    Double,
    Bytes,
    FixedBytes,
}

/// <summary>What the stored values mean.</summary>
internal enum Meaning
{
    Plain,
    Text,
    Unsigned,
    Decimal,
    Date,
    Time,
    Timestamp,
    Interval,
    Uuid,
    Half,
    List,
    Map,
    Variant,
}

/// <summary>A column of a file's schema, or a group of columns.</summary>
internal sealed class SchemaNode
{
    public string Name { get; private set; } = "";

    public PhysicalType Type { get; private set; } = PhysicalType.Group;

    public Meaning Meaning { get; private set; }

    /// <summary>The decimals of a decimal number, or of the seconds in a time.</summary>
    public int Scale { get; private set; }

    public bool IsUtc { get; private set; }

    public bool IsOptional { get; private set; }

    public bool IsRepeated { get; private set; }

    public int ChildCount { get; private set; }

    public List<SchemaNode> Children { get; } = [];

    /// <summary>
    /// The definition level from which an entry has this node, and not a null or an empty list above it.
    /// </summary>
    public int Definition { get; set; }

    /// <summary>The repetition level of an entry that adds another of this node to its list.</summary>
    public int Repetition { get; set; }

    /// <summary>The columns under it are numbered from here.</summary>
    public int FirstColumn { get; set; }

    public int ColumnCount { get; set; }

    /// <summary>The bytes of each value, or 0 if they differ.</summary>
    public int Width
    {
        get =>
            Type switch
            {
                PhysicalType.Boolean => 1,
                PhysicalType.Int32 or PhysicalType.Float => 4,
                PhysicalType.Int64 or PhysicalType.Double => 8,
                PhysicalType.Int96 => 12,
                PhysicalType.FixedBytes => field,
                _ => 0,
            };
        private set;
    }

    public bool IsColumn => Type != PhysicalType.Group;

    public static SchemaNode Read(ThriftReader thrift)
    {
        var node = new SchemaNode();
        int converted = -1,
            scale = 0;
        for (int id = 0; thrift.Next(ref id);)
        {
            switch (id)
            {
                case 1:
                    node.Type = (PhysicalType)thrift.Count();
                    break;
                case 2:
                    node.Width = (int)thrift.Integer();
                    break;
                case 3:
                    long repetition = thrift.Integer();
                    (node.IsOptional, node.IsRepeated) = (repetition == 1, repetition == 2);
                    break;
                case 4:
                    node.Name = Utf8Text.Decode(thrift.Binary());
                    break;
                case 5:
                    node.ChildCount = thrift.Count();
                    break;
                case 6:
                    converted = thrift.Count();
                    break;
                case 7:
                    scale = (int)thrift.Integer();
                    break;
                case 10:
                    node.ReadLogicalType(thrift);
                    break;
                default:
                    thrift.Skip();
                    break;
            }
        }
        if (node.Meaning == Meaning.Plain)
            node.TakeConvertedType(converted, scale);
        node.Type = node.ChildCount > 0 ? PhysicalType.Group : node.Type;
        Damage.Unless(node.IsSound(), "a field has a type that the format does not allow");
        return node;
    }

    private bool IsSound() =>
        Type <= PhysicalType.FixedBytes
        && (Type != PhysicalType.FixedBytes || Width > 0)
        && Meaning switch
        {
            _ when !IsColumn => true,
            Meaning.Text => Type is PhysicalType.Bytes or PhysicalType.FixedBytes,
            Meaning.Unsigned or Meaning.Time => Type is PhysicalType.Int32 or PhysicalType.Int64,
            Meaning.Decimal => Scale is >= 0 and <= ValueText.MostDecimals
                && Type is PhysicalType.Int32 or PhysicalType.Int64 or PhysicalType.Bytes or PhysicalType.FixedBytes,
            Meaning.Date => Type == PhysicalType.Int32,
            Meaning.Timestamp => Type == PhysicalType.Int64,
            Meaning.Interval => Width == 12,
            Meaning.Uuid => Width == 16,
            Meaning.Half => Width == 2,
            _ => Meaning == Meaning.Plain,
        };

    /// <summary>The older way to say what values mean.</summary>
    private void TakeConvertedType(int converted, int scale) =>
        (Meaning, Scale, IsUtc) = converted switch
        {
            0 or 4 or 19 => (Meaning.Text, 0, false),
            1 or 2 => (Meaning.Map, 0, false),
            3 => (Meaning.List, 0, false),
            5 => (Meaning.Decimal, scale, false),
            6 => (Meaning.Date, 0, false),
            7 or 8 => (Meaning.Time, converted == 7 ? 3 : 6, false),
            9 or 10 => (Meaning.Timestamp, converted == 9 ? 3 : 6, true),
            >= 11 and <= 14 => (Meaning.Unsigned, 0, false),
            21 => (Meaning.Interval, 0, false),
            _ => (Meaning.Plain, 0, false),
        };

    private void ReadLogicalType(ThriftReader thrift)
    {
        for (int type = 0; thrift.Next(ref type);)
        {
            Meaning = type switch
            {
                1 or 4 or 12 => Meaning.Text,
                2 => Meaning.Map,
                3 => Meaning.List,
                5 => Meaning.Decimal,
                6 => Meaning.Date,
                7 => Meaning.Time,
                8 => Meaning.Timestamp,
                10 => Meaning.Unsigned,
                14 => Meaning.Uuid,
                15 => Meaning.Half,
                16 => Meaning.Variant,
                _ => Meaning.Plain,
            };
            for (int id = 0; thrift.Next(ref id);)
                ReadDetail(thrift, id);
        }
    }

    private void ReadDetail(ThriftReader thrift, int id)
    {
        switch (Meaning, id)
        {
            case (Meaning.Decimal, 1):
                Scale = thrift.Count();
                break;
            case (Meaning.Unsigned, 2):
                Meaning = thrift.Truth() ? Meaning.Plain : Meaning;
                break;
            case (Meaning.Time or Meaning.Timestamp, 1):
                IsUtc = thrift.Truth();
                break;
            case (Meaning.Time or Meaning.Timestamp, 2):
                for (int unit = 0; thrift.Next(ref unit); thrift.Skip())
                    Scale = unit <= 3 ? unit * 3 : throw Damage.Of("a time has an unknown unit");
                break;
            default:
                thrift.Skip();
                break;
        }
    }
}
