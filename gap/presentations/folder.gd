# From relators to a *model*, which is a faithful box.
#
# It offers these to later folders. Its other names are its own.
#   words.gi     Evaluate EvaluatePairs WordOf PresentationOf Joined
#   cosets.gi    EnumerateInTurns AreFinite
#   models.gi    Spellings Model
#   spelling.gi  WordSpeller

BindGlobal("Presentations@", rec());
