using System.Data.SqlTypes;

namespace DataCleaner.Tables.Records;

/// <summary>ADO.NET's SqlTypes, whose own text follows the culture, drops milliseconds or names the type.</summary>
public static class SqlValues
{
    /// <summary>The ordinary .NET value inside a SqlType, or null. Any other value is returned unchanged.</summary>
    public static object? Unwrap(object? value) =>
        value switch
        {
            not INullable => value,
            INullable { IsNull: true } => null,
            SqlBinary bytes => bytes.Value,
            SqlBytes bytes => bytes.Value,
            SqlChars text => new string(text.Value),
            SqlString text => text.Value,
            SqlXml xml => xml.Value,
            SqlBoolean truth => truth.Value,
            SqlDateTime date => date.Value,
            SqlByte number => (int)number.Value,
            SqlInt16 number => (int)number.Value,
            SqlInt32 number => number.Value,
            SqlInt64 number => number.Value,
            SqlSingle number => number.Value,
            SqlDouble number => number.Value,
            SqlMoney amount => WithCents(amount.Value),
            SqlDecimal number => AsDecimal(number),
            _ => value,
        };

    /// <summary>Money always has four decimals. The last two are kept only if they are not zero.</summary>
    private static decimal WithCents(decimal amount) =>
        decimal.Round(amount, 2) is var cents && cents == amount ? cents : amount;

    /// <summary>One that is too long for a decimal stays as it is. Its own text is exact in any culture.</summary>
    private static object AsDecimal(SqlDecimal number) =>
        number is { Scale: <= 28, Data: [.., 0] } ? number.Value : (object)number;
}
