using DataCleaner.Tables;
using DataCleaner.Tables.Records;

namespace DataCleaner.Transforms.Combining;

/// <summary>
/// Adds the path of its file to each record. The first file settles the property's name, so that it means the same in
/// the records of all files.
/// </summary>
public sealed class PathProperty
{
    private const string Usual = "Path";

    private string? _name;

    public RecordFactory AddTo(Table table, RecordFactory factory)
    {
        // Later calls are for single records with surplus values.
        bool isFirstCall = true;
        return names =>
        {
            if (_name is null && names.Count > 0 && (_name = new FieldList(names).Unused(Usual)) != Usual)
            {
                table.Host.Warn(
                    $"There is a field named '{Usual}' in {table.Name}, so the file's path is in '{_name}'."
                );
            }

            // A name that comes first is never the one that gets a suffix.
            IReadOnlyList<string> unique = new FieldList([_name ?? Usual, .. names]).Names;
            foreach ((string own, string given) in names.Zip(unique.Skip(1), (own, given) => (own, given)))
            {
                if (isFirstCall && own != given)
                {
                    table.Host.Warn(
                        $"The field '{own}' of {table.Name} is called '{given}', because '{_name}' is the file's path."
                    );
                }
            }
            isFirstCall = false;

            Func<object?[], object> make = factory([.. unique.Skip(1), unique[0]]);
            object?[] all = new object?[unique.Count];
            all[^1] = table.Path;
            return values =>
            {
                values.CopyTo(all, 0);
                return make(all);
            };
        };
    }
}
