#include "app/common/LessonLatex.h"

#include "engine/model/Tr.h"
#include "engine/model/ValueText.h"

#include <QRegularExpression>

namespace lrperc {
namespace {

/// Returns the character that a command draws, or nothing if it is no single one.
QString latexSymbol(const QString& name) {
    static const QStringList pairs =
        QString(
            "alpha α beta β gamma γ delta δ epsilon ε varepsilon ε zeta ζ eta η theta θ vartheta ϑ iota ι "
            "kappa κ lambda λ mu μ nu ν xi ξ pi π rho ρ varrho ϱ sigma σ tau τ upsilon υ phi φ varphi φ "
            "chi χ psi ψ omega ω Gamma Γ Delta Δ Theta Θ Lambda Λ Xi Ξ Pi Π Sigma Σ Phi Φ Psi Ψ Omega Ω "
            "times × cdot · pm ± le ≤ leq ≤ ge ≥ geq ≥ ne ≠ neq ≠ approx ≈ sim ∼ simeq ≃ propto ∝ ll ≪ gg ≫ "
            "infty ∞ to → rightarrow → leftarrow ← uparrow ↑ downarrow ↓ langle ⟨ rangle ⟩ nabla ∇ "
            "partial ∂ sum ∑ sqrt √ in ∈ notin ∉ ni ∋ neg ¬ forall ∀ ell ℓ bullet • dots …")
            .split(u' ');
    const qsizetype index = pairs.indexOf(name);
    return index % 2 == 0 ? pairs[index + 1] : QString();
}

bool isBetweenDollars(const QString& source, qsizetype index) {
    const QStringView before = QStringView(source).first(index);
    const qsizetype end = source.indexOf(u'$', index);
    // A dollar sign before a digit is that of a price.
    return before.count(u'$') % 2 == 1 && end > 0 && !(end + 1 < source.size() && source[end + 1].isDigit());
}

/// Tells a command that begins with n or t from a line break or a tab before an ordinary word.
bool isCommandNotBreak(const QString& source, qsizetype index, const QString& command) {
    static const QRegularExpression known(
        R"(^\\(n(u|abla|eq|e[aw]rrow|warrow|atural|ot|otin|otag|onumber|oindent|olimits|orm|ormalsize|sim|cong|)"
        R"([lg]eq|leqslant|geqslant|gtr|su[bp]seteq|(left|right|Left|Right)arrow|ew(line|page|command)|icefrac)|)"
        R"(t(au|heta|imes|o|op|an|anh|ag|t|iny|ilde|frac|binom|herefore|hinspace|hick(sim|approx)|riangle[a-z]*|)"
        R"(ext[a-z]*|woheadrightarrow))$)");
    // These also read as a new line that begins with "e", "i" or "eg".
    static const QRegularExpression relation(R"(^\\n(e|i|eg)$)");
    static const QRegularExpression afterTerm(R"(([\p{L}\d)}] |[^\p{L}\\]\p{L})$)");
    static const QRegularExpression beforeTerm(R"(^ ?[\d\\−])");
    // Such as "e.g." or the German "u.a.".
    static const QRegularExpression abbreviation(R"(^\.\p{Ll}\.)");
    const QString after = source.mid(index + command.size(), 3);
    if (command.size() == 3 && after.contains(abbreviation))
        return false;
    if (command.contains(known) ||
        (command.size() > 2 && (after.startsWith(u'{') || isBetweenDollars(source, index))))
        return true;
    return command.contains(relation) &&
           (source.mid(index - 2, 2).contains(afterTerm) || after.contains(beforeTerm));
}

} // namespace

qsizetype findDisguisedLatex(const QString& source) {
    for (qsizetype index = source.indexOf(u'\\'); index >= 0; index = source.indexOf(u'\\', index + 2)) {
        const QString command = latexCommandAt(source, index);
        if (command.size() <= 2)
            continue;
        // No text may hold the control characters that b, f and r stand for.
        if (QString("bfr").contains(command[1]) ||
            (QString("nt").contains(command[1]) && isCommandNotBreak(source, index, command)))
            return index;
    }
    return -1;
}

QString latexCommandAt(const QString& source, qsizetype index) {
    const auto isLetter = [&source](qsizetype at) {
        return at < source.size() && source[at].script() == QChar::Script_Latin;
    };
    qsizetype end = index + 1;
    while (isLetter(end))
        ++end;
    return source.mid(index, std::max<qsizetype>(2, end - index));
}

QString latexRemedy(const QString& command) {
    const QString symbol = latexSymbol(command.mid(1));
    return symbol.isEmpty()
               ? Tr::tr(
                     "Lessons have no LaTeX, so replace %1 with plain characters, as in 1/ν, C_c or N^{−σ}.")
                     .arg(quotedText(command))
               : Tr::tr("Lessons have no LaTeX, so type %1 in place of %2.").arg(symbol, quotedText(command));
}

} // namespace lrperc
