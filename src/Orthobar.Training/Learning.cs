namespace Orthobar.Training;

/// <summary>Rewrites the fitter's priors. It runs from the root of a checkout.</summary>
internal static class Learning
{
    private static int Main(string[] args)
    {
        try
        {
            var corpus = args is [var folder] ? new CorpusFiles(folder) : throw new InputException("arguments", "name the corpus's folder");
            var learner = new PriorLearner(corpus);
            Write(Path.Combine("Priors", "prior.json"), learner.Without(null));
            Write(Path.Combine("Transport", "transport-prior.json"), new TransportLearner(corpus, learner.Equations).Without(null));
            return 0;
        }
        catch (InputException error)
        {
            Console.Error.WriteLine(error.Message);
            return 2;
        }
    }

    private static void Write(string name, byte[] json)
    {
        string path = Path.Combine("src", "Orthobar.Fitting", name);
        File.WriteAllBytes(path, json);
        Console.WriteLine($"Wrote {path}");
    }
}
