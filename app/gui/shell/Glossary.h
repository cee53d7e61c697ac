#pragma once

#include <QString>
#include <vector>

namespace lrperc {

/// A word or a symbol on screen. Both texts are translated, and in the markup of Symbols.
struct GlossaryEntry {
    QString term; ///< Commas stand between several symbols that one text explains.
    QString meaning;
    bool isSymbol = false;
};

/// Returns the entries in the order in which a learner meets them.
std::vector<GlossaryEntry> glossary();

/// Returns a text in markup as rich text, in which each symbol of the glossary is a link to its own name.
QString withSymbolLinks(const QString& text);
/// Returns the meaning of the symbol that such a link names, in markup.
QString meaningOf(const QString& symbol);

} // namespace lrperc
