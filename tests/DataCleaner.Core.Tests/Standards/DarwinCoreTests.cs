using DataCleaner.Standards;

namespace DataCleaner.Tests;

public sealed class DarwinCoreTests : IDisposable
{
    private static readonly RuleSet Rules = new(null, Standard.DarwinCore);

    private readonly Scratch _scratch = new();

    /// <summary>A rule, some fields, and records that keep it and that break it.</summary>
    public static TheoryData<string, string, string, string> Cases =>
        new()
        {
            { "VALIDATION_DECIMALLATITUDE_INRANGE", "dwc:decimalLatitude", "-90¦north", "90.000000000000000001" },
            { "VALIDATION_DECIMALLONGITUDE_INRANGE", "http://rs.tdwg.org/dwc/terms/decimalLongitude", "180", "-181" },
            { "VALIDATION_COORDINATES_NOTZERO", "decimalLatitude,decimalLongitude", "0,1¦0,", "0.0,-0" },
            { "VALIDATION_COORDINATEUNCERTAINTY_INRANGE", "coordinateUncertaintyInMeters", "1", "0.5¦3e7" },
            { "VALIDATION_MINELEVATION_INRANGE", "minimumElevationInMeters", "-430", "-431" },
            { "VALIDATION_MAXELEVATION_INRANGE", "maximumElevationInMeters", "8850", "8851" },
            {
                "VALIDATION_MINELEVATION_LESSTHAN_MAXELEVATION",
                "minimumElevationInMeters,maximumElevationInMeters",
                "9,10¦9,",
                "10,9"
            },
            { "VALIDATION_MINDEPTH_INRANGE", "minimumDepthInMeters", "11000¦-5", "11001" },
            { "VALIDATION_MAXDEPTH_INRANGE", "maximumDepthInMeters", "0", "20000" },
            { "VALIDATION_MINDEPTH_LESSTHAN_MAXDEPTH", "minimumDepthInMeters,maximumDepthInMeters", "5,5¦5,-1", "6,5" },
            {
                "VALIDATION_EVENTDATE_STANDARD",
                "eventDate",
                "2011¦2011-04¦20110403¦2011-093¦2011-W13-7¦2011-04-03T10:15+0100¦2011-04-03/15¦"
                    + "2011-04-03/05-01¦2011-04-03T10:15/11:00",
                "3/4/2011¦2011-4-3¦2011-02-29¦2011-04-03 10:15¦2012/2011¦2011/04/03¦2011/12¦201104¦"
                    + "2011-04-03T10:15/09:00"
            },
            { "VALIDATION_EVENTDATE_INRANGE", "eventDate", "1582-11-15¦never", "1582¦2000/2999" },
            {
                "VALIDATION_EVENT_CONSISTENT",
                "eventDate,year,month,day,startDayOfYear,endDayOfYear",
                "2011-02-03,2011,2,03,34,34¦2011-02-03/05,2011,2,,34,36",
                "2011-02-03,2012,,,,¦2011,2011,1,,,¦2011-02-03/05,,,3,,¦2011-02-03,,,,,35"
            },
            { "VALIDATION_DATEIDENTIFIED_STANDARD", "dateIdentified", "1999-12", "Dec 1999" },
            {
                "VALIDATION_DATEIDENTIFIED_INRANGE",
                "dateIdentified,eventDate",
                "1999,1999-06-01¦1700,x",
                "1998,1999¦1752,¦2999,"
            },
            { "VALIDATION_YEAR_INRANGE", "year", "1582¦MM", "1581¦2999¦99999999999" },
            { "VALIDATION_MONTH_STANDARD", "month", "01¦12", "13¦May" },
            { "VALIDATION_DAY_STANDARD", "day", "31", "0¦1st" },
            { "VALIDATION_DAY_INRANGE", "day,month,year", "29,2,2004¦29,2,¦31,,", "29,2,2100¦31,4,¦32,," },
            {
                "VALIDATION_STARTDAYOFYEAR_INRANGE",
                "startDayOfYear,eventDate",
                "366,2004/2005¦366,",
                "366,2003/2004¦0,"
            },
            { "VALIDATION_ENDDAYOFYEAR_INRANGE", "endDayOfYear,eventDate", "366,2003/2004", "366,2004/2005¦x," },
            {
                "VALIDATION_POLYNOMIAL_CONSISTENT",
                "scientificName,genericName,specificEpithet,infraspecificEpithet",
                "Aus bus L.,Aus,bus,¦Aus (Xus) cf. bus,Aus,bus,¦Aus bus de Vis var. cus L. "
                    + "f.,Aus,bus,cus¦Aus ×bus,Aus,bus,",
                "Aus bus,Xus,,¦Aus,Aus,bus,¦Aus bus cus,,cus,¦Aus bus,,,bus¦Aus bus subsp. cus var. dus,,,cus"
            },
            {
                "VALIDATION_SCIENTIFICNAMEID_COMPLETE",
                "scientificNameID",
                "urn:lsid:a.org:b:1¦gbif:1¦https://a.org/1",
                "123¦https://a.org/¦urn:x"
            },
            { "VALIDATION_BASISOFRECORD_STANDARD", "basisOfRecord", "HumanObservation", "humanobservation" },
            { "VALIDATION_OCCURRENCESTATUS_STANDARD", "occurrenceStatus", "absent", "Present" },
            {
                "VALIDATION_COORDINATESCOUNTRYCODE_CONSISTENT",
                "decimalLatitude,decimalLongitude,countryCode",
                "-42.9,147.3,AU¦52.5,13.4,DE",
                "42.9,147.3,AU¦13.4,52.5,DE"
            },
            { "VALIDATION_COUNTRYCODE_STANDARD", "countryCode", "NA¦XZ", "UK¦au¦AU " },
            { "type", "decimalLatitude,individualCount", "1.5,2¦ ,", "1.5 S,¦,many" },
        };

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [MemberData(nameof(Cases))]
    public void Each_rule_passes_and_fails(string rule, string fields, string good, string bad)
    {
        int Count(string record) =>
            new InvalidValueQuery(_scratch.Piped(fields.Split(','), [record.Split(',')]), Rules with { Names = [rule] })
                .Results()
                .Count;
        Assert.All(good.Split('¦'), record => Assert.Equal(0, Count(record)));
        Assert.All(bad.Split('¦'), record => Assert.Equal(1, Count(record)));
    }

    [Fact]
    public void Every_rule_has_cases() =>
        Assert.Equal(
            ["unique", "coreid"],
            Rules.OwnNames.Except(((IEnumerable<object[]>)Cases).Select(row => (string)row[0]))
        );

    [Theory]
    [InlineData("occurrenceID,eventID,taxonID", "2 occurrenceID unique")]
    [InlineData("eventID,parentEventID,eventDate", "2 eventID unique")]
    [InlineData("taxonID,scientificName,taxonRank", "2 taxonID unique")]
    [InlineData("eventID,taxonID,scientificName", "")]
    [InlineData("occurrenceID,measurementType,measurementValue", "")]
    public void Only_the_identifier_of_a_record_must_be_unique(string fields, string expected) =>
        Assert.Equal(expected, _scratch.Open($"{fields}\na,b,2011\na,b,2011\n,b,\n,b,\n").Broken(Rules));

    [Fact]
    public void An_extension_must_refer_to_the_core()
    {
        const string Meta = """
            <archive>
              <core rowType="x/Event" ignoreHeaderLines="1">
                <files><location>e.csv</location></files><id index="0"/></core>
              <extension rowType="x/Occurrence"><files><location>o.csv</location></files><coreid index="1"/>
                <field index="0" term="http://rs.tdwg.org/dwc/terms/month"/></extension>
            </archive>
            """;
        byte[] zip = Scratch.Zip(
            ("d/meta.xml", Scratch.Bytes(Meta)),
            ("d/e.csv", Scratch.Bytes("key,note\na,x\nb,x\na,y\n")),
            ("d/o.csv", Scratch.Bytes("1,a\n13,a\n2,c\n"))
        );
        Assert.Equal("3 key unique, 3 coreid coreid", _scratch.Open(zip, "a.zip").Broken(Rules));
        Assert.Equal(
            "2 month VALIDATION_MONTH_STANDARD, 3 coreid coreid",
            _scratch.Open(zip, "a.zip", new ReadOptions { Entry = "o.csv" }).Broken(Rules)
        );
    }
}
