using DataCleaner.Standards.Keys;
using DataCleaner.Standards.Schemas.Types;
using DataCleaner.Tables;

namespace DataCleaner.Standards.Schemas;

/// <summary>The keys that a foreign key may refer to.</summary>
internal static class ReferredKeys
{
    public static void Offer(Table table, TableSchema schema, int[] key, SchemaField[] referring, KeyReader read)
    {
        int[] columns = schema.Match.Map(schema.Fields, table, []);
        if (Array.FindIndex(key, index => columns[index] < 0) is >= 0 and int lacking)
        {
            throw new TableException(
                ErrorId.FieldNotFound,
                $"A foreign key refers to the field '{schema.Fields[key[lacking]].Name}', which is not in {table.Name}."
            );
        }
        SchemaType[] types = [.. key.Select((index, part) => CommonType(schema.Fields[index], referring[part]))];

        [MethodImpl(Hot)]
        ulong KeyOf(Batch batch, int row)
        {
            ulong whole = 0;
            for (int part = 0; part < key.Length; part++)
            {
                ReadOnlySpan<byte> text = schema.Notation.TextOf(batch, batch.CellOf(row, columns[key[part]]));
                bool isTyped = batch.IsTyped(row, columns[key[part]]);
                ulong hash = FieldValidator.Identify(text, isTyped, types[part], schema.Fields[key[part]].Missing);
                if (hash <= FieldValidator.Unreadable)
                    return 0;
                whole = SchemaValidator.Extend(whole, hash);
            }
            return whole;
        }

        read(table, KeyOf);
    }

    /// <summary>
    /// Text never equals an integer, so if the types differ, the target field is read with the type of the field that
    /// refers to it.
    /// </summary>
    private static SchemaType CommonType(SchemaField referred, SchemaField referring) =>
        referred.TypeName == referring.TypeName || (referred.Type is NumberType && referring.Type is NumberType)
            ? referred.Type
            : referring.Type;
}
