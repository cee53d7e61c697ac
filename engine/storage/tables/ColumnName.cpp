#include "engine/storage/tables/ColumnName.h"

#include <QHash>
#include <QRegularExpression>
#include <algorithm>

namespace lrperc::tables {
namespace {

const QStringList& countKeys() {
    static const QStringList keys =
        QString("count runs nruns samples nsamples numsamples realizations realisations "
                "trials shots anzahl cuenta recuento conteggio")
            .split(u' ');
    return keys;
}

Role roleOfKey(const QString& key) {
    static const QHash<QString, Role> roles = [] {
        const std::initializer_list<std::pair<Role, QString>> lists{
            {Role::SystemSize,
             "l lx size sizes systemsize latticesize linearsize gridsize length side sidelength width "
             "distance große grosse groesse systemgroße gittergroße lange tamano lado dimensione taglia lato"},
            {Role::Sites, "n d sites nsites numberofsites spins nodes volume"},
            {Role::Control,
             "x p t k c j h g 1t kt kbt tj beta β betaj lambda λ rho ρ temp temperature temperatur temperatura "
             "inversetemperature prob probability occupation occupationprobability wahrscheinlichkeit "
             "probabilidad probabilita control controlparameter parameter coupling kopplung density dichte "
             "field disorder physicalerrorrate"},
            {Role::Value,
             "y value mean average avg observable wert mittelwert valor valore media promedio u u4 ul b binder "
             "binderratio bindercumulant cumulant ratio s qg chi χ susceptibility m m2 m4 mag magnetization "
             "magnetisation e energy cv orderparameter pinf pspan spanning spanningprobability "
             "wrappingprobability largestfraction logicalerrorrate"},
            {Role::Error,
             "err error errors errorbar stderr stderror standarderror sem se uncertainty unc fehler "
             "standardfehler unsicherheit errore incertidumbre incertezza ± dy ey"},
            {Role::Spread, "sigma σ delta δ std sd stdev stddev dev deviation standarddeviation "
                           "standardabweichung stabw desviacion desv desvest deviazione devst"},
            {Role::Other,
             "index idx id no nr row unnamed0 seed run steps sweeps mcs seconds runtime var variance"},
            {Role::Other, countKeys().join(u' ')}};
        QHash<QString, Role> all;
        for (const auto& [role, keys] : lists)
            for (const QString& word : keys.split(u' '))
                all.insert(word, role);
        return all;
    }();
    return roles.value(key, Role::Unknown);
}

QStringList wordsOf(const QString& name) {
    static const QRegularExpression accents(R"(\p{Mn})");
    static const QRegularExpression between(
        R"([^\p{L}\p{N}±]+|(?<=\p{Ll}{2})(?=\p{Lu})|(?<=[Δδσ±])(?=\p{L}))");
    QString plain =
        name.normalized(QString::NormalizationForm_KD).remove(accents).replace("+/-", "±").replace("+-", "±");
    QStringList words = plain.split(between, Qt::SkipEmptyParts);
    for (QString& word : words)
        word = word.toLower();
    return words;
}

/// Finds the words that make a name that of an error, as in "U_err", "error of U", "yerr" or "σ(U)".
ColumnName asError(const QStringList& words) {
    static const QRegularExpression joined(R"(\A(?:err(?:or)?(.+)|(.+?)(?:err(?:or)?|fehler))\z)");
    static const QStringList fillers{"of",  "the", "in", "on", "standard", "stat",   "statistical",
                                     "bar", "von", "de", "di", "estandar", "tipico", "tipica"};
    ColumnName name;
    for (qsizetype index = 0; index < words.size(); ++index) {
        const QString& word = words[index];
        // An error rate is a quantity of its own.
        const bool rate = words.value(index + 1) == "rate";
        const Role role = rate ? Role::Unknown : roleOfKey(word);
        const QRegularExpressionMatch match = joined.match(word);
        if (role == Role::Error || role == Role::Spread) {
            name.role = name.role == Role::Error ? Role::Error : role;
        } else if (!rate && match.hasMatch()) {
            name.role = Role::Error;
            name.subject += match.captured(1) + match.captured(2);
        } else if (!fillers.contains(word)) {
            name.subject += word;
        }
    }
    return name;
}

} // namespace

ColumnName readColumnName(const QString& name) {
    constexpr qsizetype maxLength = 100;
    static const QRegularExpression unit(R"((?<=\S)(?:\s*\[[^\]]*\]|\s*\([^)]*\)|\s+/\s+\S+)\s*\z)");
    const QString whole = name.left(maxLength);
    const QStringList words = wordsOf(QString(whole).remove(unit));
    ColumnName result = asError(words);
    // In "err(U)" the brackets hold no unit.
    if (result.role != Role::Unknown && result.subject.isEmpty())
        result.subject = asError(wordsOf(whole)).subject;
    result.key = words.join(QString());
    if (result.role != Role::Unknown)
        return result;
    result.subject.clear();
    result.role = roleOfKey(result.key);
    // An aggregate has a name such as "U count", "U.n" or "Anzahl von U".
    const bool countWord =
        !words.isEmpty() && (countKeys().contains(words.first()) || words.last() == "count");
    if (countWord && words.size() > 1 && (words.first().size() <= 2 || words.last().size() <= 2))
        result.role = Role::Other;
    result.counts = (countWord && result.role == Role::Other) || countKeys().contains(result.key) ||
                    (!words.isEmpty() && words.last() == "n");
    // A name and its symbol, as in "size L" or "temperature T".
    if (result.role == Role::Unknown && words.size() > 1 && words.last().size() == 1)
        if (const Role role = roleOfKey(result.key.chopped(1)); result.key.size() > 4)
            result.role = role;
    return result;
}

std::vector<ColumnName> readColumnNames(const QStringList& header) {
    std::vector<ColumnName> names;
    names.reserve(header.size());
    for (const QString& name : header)
        names.push_back(readColumnName(name));
    for (ColumnName& name : names)
        if (name.role == Role::Unknown && name.key.size() > 1 && name.key.startsWith(u'd') &&
            std::ranges::count(names, name.key.mid(1), &ColumnName::key) > 0)
            name = {Role::Error, name.key, name.key.mid(1)};
    // A ±, and an error whose name occurs twice, belongs to the column before it.
    for (std::size_t column = 1; column < names.size(); ++column)
        if (ColumnName& name = names[column];
            name.isError() && name.subject.isEmpty() && !names[column - 1].isError() &&
            (name.key == "±" || std::ranges::count(names, name.key, &ColumnName::key) > 1))
            name.subject = names[column - 1].key;
    return names;
}

} // namespace lrperc::tables
