namespace Orthobar.Data.Tests.ThermoML;

/// <summary>Writes small ThermoML files. Compounds 1 and 2 are isomers, and 3 is another fluid.</summary>
internal static class Report
{
    public const string Liquid = "Liquid", Gas = "Gas", Saturated = "Liquid+Gas", AnyFluid = "Fluid (supercritical or subcritical phases)";

    public static string Of(params string[] blocks) => $"""
        <?xml version="1.0" encoding="UTF-8"?>
        <DataReport xmlns="http://www.iupac.org/namespaces/ThermoML">
        <Citation><sAuthor>Müller, A.[Anna]</sAuthor><sAuthor>Li, B.</sAuthor><sPubName>J. Data</sPubName><yrPubYr>2010</yrPubYr>
        <sTitle>Some data</sTitle><sDOI>10.0/x</sDOI><sVol>5</sVol><sPage>1-9</sPage></Citation>
        {Compound(1, "methoxymethane", "C2H6O", "LCGLNKUTAGEVQW-UHFFFAOYSA-N")}
        {Compound(2, "ethanol", "C2H6O", "LFQSCWFLJHTTHZ-UHFFFAOYSA-N")}
        {Compound(3, "propane", "C3H8", "ATUOYWHBWRKTHZ-UHFFFAOYSA-N")}
        {string.Join('\n', blocks)}
        </DataReport>
        """;

    /// <summary>A block of one row with the value 20 ± 1 (95 %). The first of the phases is the property's.</summary>
    /// <param name="property">Its name and unit.</param>
    /// <param name="phases">Parted by '+'.</param>
    /// <param name="state">Letters: T for 300 K, p for 500 kPa, v for 0.001 m3/mol, and P for 700 kPa as a constraint.</param>
    /// <param name="compounds">Digits.</param>
    /// <param name="method">The method's name.</param>
    public static string Block(string property, string phases, string state, string compounds = "1", string method = "Direct measurement")
    {
        var variables = state.Where(char.IsLower).Concat(state.Where(letter => letter == 'T')).Select(letter => letter switch
        {
            'T' => (Type: "<eTemperature>Temperature, K</eTemperature>", Value: "300"),
            'p' => (Type: "<ePressure>Pressure, kPa</ePressure>", Value: "500"),
            _ => (Type: "<eMiscellaneous>Molar volume, m3/mol</eMiscellaneous>", Value: "0.001"),
        }).ToList();
        string constraint = !state.Contains('P') ? "" : """
            <Constraint><ConstraintID><ConstraintType><ePressure>Pressure, kPa</ePressure></ConstraintType></ConstraintID><nConstraintValue>700</nConstraintValue>
            <ConstrUncertainty><nCoverageFactor>3</nCoverageFactor><nExpandUncertValue>6</nExpandUncertValue></ConstrUncertainty></Constraint>
            """;
        return $"""
            <PureOrMixtureData>{string.Concat(compounds.Select(number => $"<Component><RegNum><nOrgNum>{number}</nOrgNum></RegNum></Component>"))}
            <Property><nPropNumber>1</nPropNumber>
            <Property-MethodID><PropertyGroup><Group><ePropName>{property}</ePropName><sMethodName>{method}</sMethodName></Group></PropertyGroup></Property-MethodID>
            <PropPhaseID><ePropPhase>{phases.Split('+')[0]}</ePropPhase></PropPhaseID><ePresentation>Direct value, X</ePresentation>
            <CombinedUncertainty><nCombUncertAssessNum>1</nCombUncertAssessNum><nCombUncertLevOfConfid>95</nCombUncertLevOfConfid></CombinedUncertainty></Property>
            {string.Concat(phases.Split('+').Select(phase => $"<PhaseID><ePhase>{phase}</ePhase></PhaseID>"))}{constraint}
            {string.Concat(variables.Select((v, i) => $"<Variable><nVarNumber>{i}</nVarNumber><VariableID><VariableType>{v.Type}</VariableType></VariableID></Variable>"))}
            <NumValues>{string.Concat(variables.Select((v, i) => $"<VariableValue><nVarNumber>{i}</nVarNumber><nVarValue>{v.Value}</nVarValue></VariableValue>"))}
            <PropertyValue><nPropNumber>1</nPropNumber><nPropValue>20</nPropValue>
            <CombinedUncertainty><nCombUncertAssessNum>1</nCombUncertAssessNum><nCombExpandUncertValue>1</nCombExpandUncertValue></CombinedUncertainty>
            </PropertyValue></NumValues></PureOrMixtureData>
            """;
    }

    private static string Compound(int number, string name, string formula, string key) =>
        $"<Compound><RegNum><nOrgNum>{number}</nOrgNum></RegNum><sStandardInChIKey>{key}</sStandardInChIKey>"
        + $"<sCommonName>{name}</sCommonName><sFormulaMolec>{formula}</sFormulaMolec></Compound>";
}
