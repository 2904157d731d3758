namespace DataCleaner.Accuracy.Tables;

/// <summary>
/// Towns of the United States, each with its state and a ZIP code. Several share a name, and the last are rare towns
/// that look like misspellings of common ones.
/// </summary>
internal static class Towns
{
    public static readonly string[][] All = Lists.Rows(
        """
        Chicago|IL|60614; Houston|TX|77002; Columbus|OH|43215; Boston|MA|02116; Austin|TX|78701; Portland|OR|97205
        Seattle|WA|98101; Denver|CO|80202; Dallas|TX|75201; New York|NY|10001; Los Angeles|CA|90012; Atlanta|GA|30303
        Phoenix|AZ|85004; San Francisco|CA|94103; Philadelphia|PA|19103; Madison|WI|53703; Birmingham|AL|35203
        Minneapolis|MN|55401; Pittsburgh|PA|15222; Nashville|TN|37203; San Diego|CA|92101; Charlotte|NC|28202
        Dayton|OH|45402; Baltimore|MD|21201; Miami|FL|33130; Detroit|MI|48226; Richmond|VA|23219; St. Louis|MO|63101
        Springfield|IL|62701; Salt Lake City|UT|84101; Kansas City|MO|64105; Cleveland|OH|44113; Sacramento|CA|95814
        Albuquerque|NM|87102; Milwaukee|WI|53202; Providence|RI|02903; Hartford|CT|06103; Newark|NJ|07102
        Tucson|AZ|85701; Omaha|NE|68102; Louisville|KY|40202; New Orleans|LA|70112; Cincinnati|OH|45202; Tampa|FL|33602
        Indianapolis|IN|46204; Raleigh|NC|27601; Buffalo|NY|14202; Boise|ID|83702; Tulsa|OK|74103; Memphis|TN|38103
        Des Moines|IA|50309; Spokane|WA|99201; Burlington|VT|05401; Charleston|SC|29401; Reno|NV|89501; Berlin|NH|03570
        Springfield|MA|01103; Portland|ME|04101; Columbus|GA|31901; Kansas City|KS|66101; Charleston|WV|25301
        Springfield|MO|65806; Richmond|CA|94801; Little Rock|AR|72201; Honolulu|HI|96813; Fargo|ND|58102
        Winston-Salem|NC|27101; Coeur d'Alene|ID|83814; Cañon City|CO|81212; Truth or Consequences|NM|87901
        Anchorage|AK|99501; Oberlin|OH|44074; Tustin|CA|92780; Bolton|MA|01740; Columbia|SC|29201; Pittsburg|KS|66762
        Dover|DE|19901; Houlton|ME|04730; Cortland|NY|13045; Addison|TX|75001; Payson|AZ|85541; Layton|UT|84041
        Milwaukie|OR|97222; Asheville|NC|28801; Atlantic|IA|50022; Dulles|VA|20166; Lewisville|TX|75057; Justin|TX|76247
        """
    );
}
