namespace DataCleaner.Accuracy.Planting;

/// <summary>A record that takes the place of another, keeps that one's id, and differs a little from its original.</summary>
internal static class RecordPlants
{
    public static readonly Plant[] All =
    [
        Again("new id only", 311, _ => { }),
        Again("typo and no phone", 523, cell => cell.Set("first_name", cell.Get("first_name", 523) + "e").Set("phone", "")),
        Again("names swapped", 877, cell => cell.Set("first_name", cell.Get("last_name", 877)).Set("last_name", cell.Get("first_name", 877))),
    ];

    private static Plant Again(string variety, int offset, Action<Cell> change) =>
        new(
            "SimilarRecord",
            variety,
            "customers.email",
            cell =>
            {
                foreach (string field in cell.Fields)
                    cell.Involve(field, offset).Set(field, cell.Get(field, field == "customer_id" ? 0 : offset));
                change(cell);
                return cell.Get("email", offset);
            },
            Times: 2
        );
}
