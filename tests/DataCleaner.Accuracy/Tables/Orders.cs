namespace DataCleaner.Accuracy.Tables;

/// <summary>A shop's orders. Most buyers pay in their country's currency, and a few order in bulk.</summary>
internal static class Orders
{
    private const int Count = 3000;

    // Code, name, category, price and weight in kilograms.
    private static readonly string[][] Products = Lists.Rows(
        """
        KT-1042|Stainless Steel Kettle|Kitchen|34.90|1.2; OF-2210|Ballpoint Pens (Pack of 12)|Office|6.50|0.1
        EL-3305|Wireless Keyboard|Electronics|49.00|0.6; GD-4120|Garden Hose 15 m|Garden|27.50|2.4
        KT-1077|Ceramic Coffee Mug|Kitchen|8.95|0.4; OF-2245|Spiral Notebook A4|Office|3.20|0.3
        EL-3318|Rechargeable Batteries|Electronics|14.99|0.2; HM-5003|Cotton Bath Towel|Home|12.00|0.5
        SP-6011|Insulated Water Bottle|Outdoors|19.95|0.4; KT-1103|Salt & Pepper Grinder|Kitchen|22.00|0.5
        HM-5027|Scented Candle|Home|9.75|0.3; EL-3340|Bluetooth Speaker|Electronics|79.00|0.9
        GD-4155|Pruning Shears|Garden|18.40|0.3; OF-2290|Adjustable Desk Lamp|Office|42.00|1.6
        SP-6048|Sleeping Bag|Outdoors|89.00|1.8; KT-1150|Crème Brûlée Torch|Kitchen|24.50|0.4
        HM-5061|Wool Blanket|Home|64.00|1.7; EL-3372|Monitor 27"|Electronics|229.00|5.8
        GD-4181|Watering Can|Garden|11.25|0.7; OF-2301|Ergonomic Office Chair|Office|315.00|14.5
        SP-6090|Men's Hiking Socks|Outdoors|13.50|0.1; KT-1188|Cast Iron Skillet|Kitchen|39.00|2.9
        EL-3399|USB-C Cable|Electronics|7.99|0.1; HM-5088|Picture Frame|Home|15.00|0.6
        OF-2246|Spiral Notebook A5|Office|2.60|0.2; GD-4121|Garden Hose 25 m|Garden|38.50|3.8
        SP-6091|Women's Hiking Socks|Outdoors|13.50|0.1; EL-3398|USB-A Cable|Electronics|6.99|0.1
        KT-1078|Ceramic Coffee Jug|Kitchen|21.00|0.9; HM-5004|Cotton Bath Towels (Set of 4)|Home|42.00|2.0
        SP-6049|Sleeping Mat|Outdoors|45.00|0.7; KT-1210|Espresso Machine|Kitchen|649.00|9.5
        """
    );

    private static readonly string[][] Countries = Lists.Rows(
        """
        United States|US|USD; United Kingdom|GB|GBP; Germany|DE|EUR; Canada|CA|CAD; Australia|AU|AUD; France|FR|EUR
        Ireland|IE|EUR; Netherlands|NL|EUR; New Zealand|NZ|NZD; Spain|ES|EUR; Sweden|SE|SEK; Switzerland|CH|CHF
        Italy|IT|EUR; Japan|JP|JPY; Mexico|MX|MXN; Norway|NO|NOK; India|IN|INR; Brazil|BR|BRL; South Africa|ZA|ZAR
        Singapore|SG|SGD; Portugal|PT|EUR; Denmark|DK|DKK; Nigeria|NG|NGN; Zambia|ZM|ZMW; Namibia|NA|NAD; Austria|AT|EUR
        Iceland|IS|ISK; Niger|NE|XOF; Gambia|GM|GMD; Côte d'Ivoire|CI|XOF
        """
    );

    public static Table Generate()
    {
        var dealer = new Dice("orders");
        string[][] products = dealer.Deal(Products, Count),
            countries = dealer.Deal(Countries, Count);
        return Table.Generate(
            "orders",
            "order_id,order_date,weekday,ship_date,status,tracking_number,sku,product,category,quantity,unit_price,total,"
                + "weight,country,country_code,currency,payment,shelf",
            Count,
            (dice, index) => Record(dice, index, products[index], countries[index])
        );
    }

    private static string[] Record(Dice dice, int index, string[] product, string[] country)
    {
        DateOnly day = new DateOnly(2023, 1, 1).AddDays(index * 540 / Count);
        string status = dice.Percent(88) ? "Delivered" : dice.Skewed("Returned", "Cancelled", "Shipped", "On Hold");
        bool isSent = status is not ("Cancelled" or "On Hold");
        int quantity = dice.LongTail(1, dice.Percent(10) ? 120 : 8);

        // Prices went up once, in the new year.
        decimal price = Math.Round(Lists.Number(product[3]) * (day.Year > 2023 ? 1.05m : 1), 2);
        return
        [
            $"{500_001 + index}",
            $"{day:yyyy-MM-dd}",
            $"{day.DayOfWeek}",
            isSent ? $"{day.AddDays(dice.LongTail(1, 21)):yyyy-MM-dd}" : "",
            status,
            isSent ? $"{dice.Between(2, 7)}{dice.Digits(11)}" : "",
            .. product[..3],
            $"{quantity}",
            $"{price:0.00}",
            $"{price * quantity:0.00}",
            $"{Lists.Number(product[4]) * quantity:0.0} kg",
            .. country[..2],
            dice.Percent(97) ? country[2] : dice.Any("USD", "EUR"),
            dice.Percent(95) ? dice.Skewed("Credit Card", "PayPal", "Debit Card", "Bank Transfer", "Gift Card") : "",
            $"{dice.Between(1, 40)}-{dice.Between(1, 9)}",
        ];
    }
}
