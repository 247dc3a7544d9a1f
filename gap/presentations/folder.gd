# From relators to a *model*, which is a faithful box.
#
# It offers these to later folders. Its other names are its own.
#   words.gi         Letters CyclicallyReduced Evaluate EvaluatePairs WordOf
#                    PresentationOf Joined
#   cosets.gi        EnumerateInTurns AreFinite
#   consequences.gi  LeastRotation
#   metabelian.gi    QuotientModel
#   models.gi        Spellings IsOpen QuickModel FullModel
#   witnesses.gi     IsRefuted
#   chains.gi        HasFiniteChain
#   spelling.gi      RelatorListFits Spelt WordSpeller

BindGlobal("Presentations@", rec());
