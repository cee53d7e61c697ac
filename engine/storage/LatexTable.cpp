// This file holds toLatex(), which Table.h declares.
#include "engine/storage/Table.h"
#include "engine/text/Format.h"

#include <QHash>
#include <QRegularExpression>
#include <cmath>

namespace lrperc {
namespace {

/// Returns the math-mode spelling of a character that pdfLaTeX cannot set as text, or nothing.
QString latexMathCommand(char32_t character) {
    static const QHash<char32_t, QString> commands{
        {U'α', "\\alpha"}, {U'β', "\\beta"},   {U'γ', "\\gamma"},  {U'δ', "\\delta"}, {U'ε', "\\epsilon"},
        {U'ζ', "\\zeta"},  {U'η', "\\eta"},    {U'ν', "\\nu"},     {U'σ', "\\sigma"}, {U'τ', "\\tau"},
        {U'χ', "\\chi"},   {U'ω', "\\omega"},  {U'Δ', "\\Delta"},  {U'−', "-"},       {U'·', "\\cdot"},
        {U'×', "\\times"}, {U'±', "\\pm"},     {U'≤', "\\leq"},    {U'≥', "\\geq"},   {U'≈', "\\approx"},
        {U'∞', "\\infty"}, {U'⟨', "\\langle"}, {U'⟩', "\\rangle"}, {U'<', "<"},       {U'>', ">"},
        {U'|', "|"}};
    if (const qsizetype digit = character <= 0xFFFF ? raisedDigits.indexOf(QChar(character)) : -1; digit >= 0)
        return QString("{}^") + levelDigits[digit];
    return commands.value(character);
}

QString latexCharacter(char32_t character) {
    static const QHash<char32_t, QString> escapes{{U'\\', "\\textbackslash{}"},
                                                  {U'~', "\\textasciitilde{}"},
                                                  {U'^', "\\textasciicircum{}"},
                                                  {U'"', "''"},
                                                  // After \\ these two would be taken for its arguments.
                                                  {U'[', "{[}"},
                                                  {U'*', "{*}"}};
    QString plain = QString::fromUcs4(&character, 1);
    if (escapes.contains(character))
        return escapes.value(character);
    if (QStringLiteral("#$%&_{}").contains(plain))
        return '\\' + plain;
    if (const QString command = latexMathCommand(character); !command.isEmpty())
        return "\\ensuremath{" + command + '}';
    if (QChar::isSpace(character) || character < 0x20)
        return " ";
    const bool accented = character >= 0xC0 && character <= 0xFF && !QStringLiteral("ÐðÞþ").contains(plain);
    if (character < 0x7F || accented || QStringLiteral("“”‘’–—…¿¡").contains(plain))
        return plain;
    return "(U+" + QString::number(uint{character}, 16).toUpper().rightJustified(4, u'0') + ')';
}

QString latexText(const QString& text) {
    QString result;
    for (const char32_t character : text.toUcs4())
        result += latexCharacter(character);
    return result;
}

/// Single letters are set in italics and words upright.
QString latexMath(const QString& text) {
    static const QRegularExpression pieces("([A-Za-z]{2,})|([A-Za-z0-9/+=(),.-])|.",
                                           QRegularExpression::DotMatchesEverythingOption);
    QString result;
    for (const QRegularExpressionMatch& piece : pieces.globalMatch(text)) {
        const QString command = latexMathCommand(piece.captured().front().unicode());
        if (piece.capturedLength(1) > 0)
            result += "\\mathrm{" + piece.captured() + '}';
        else if (piece.captured() == " ")
            result += "\\,";
        else if (piece.capturedLength(2) > 0)
            result += piece.captured();
        else
            result += command.isEmpty() ? "\\mbox{" + latexText(piece.captured()) + '}' : command + ' ';
    }
    return result.trimmed();
}

QString latexSymbol(const QString& markup) {
    static const QRegularExpression script(R"(([_^])(?:\{([^{}]*)\}|([^{}])))");
    QString result;
    qsizetype done = 0;
    for (const QRegularExpressionMatch& match : script.globalMatch(markup)) {
        const QString base = latexMath(markup.mid(done, match.capturedStart() - done));
        result += (base.isEmpty() ? "{}" : base) + match.captured(1) + '{' +
                  latexMath(match.captured(2) + match.captured(3)) + '}';
        done = match.capturedEnd();
    }
    return '$' + result + latexMath(markup.mid(done)) + '$';
}

/// Sets the parts between dollar signs as formulas. No line breaks between a symbol and its value.
QString latexParagraph(const QString& text) {
    QString result;
    bool formula = false;
    for (const QString& part : text.split(u'$')) {
        result += formula ? latexSymbol(QString(part).replace(" = ", "=")) : latexText(part);
        formula = !formula;
    }
    return result.replace("$ = ", "$~=~");
}

QString latexNumber(QString digits) {
    static const QRegularExpression exponent(R"(e\+?(-?)0*([0-9]+))");
    digits.replace("·10", "e");
    for (qsizetype digit = 0; digit < raisedDigits.size(); ++digit)
        digits.replace(raisedDigits[digit], levelDigits[digit]);
    return '$' + digits.replace(u'−', u'-').replace(exponent, R"(\times 10^{\1\2})") + '$';
}

struct LatexCell {
    QString operator()(std::monostate) const { return "--"; }
    QString operator()(const QString& text) const { return latexText(text); }
    QString operator()(double value) const {
        return std::isfinite(value) ? latexNumber(QString::number(value, 'g', 10)) : "--";
    }
    QString operator()(std::uint64_t value) const { return QString::number(value); }
    QString operator()(const Estimate& estimate) const {
        return std::isfinite(estimate.value) && std::isfinite(estimate.error)
                   ? latexNumber(formatEstimate(estimate, QLocale::c()))
                   : (*this)(estimate.value);
    }
    QString operator()(const QuantityName& quantity) const {
        return quantity.symbol.isEmpty() ? latexText(quantity.name) : latexSymbol(quantity.symbol);
    }
};

} // namespace

QByteArray toLatex(const Table& table) {
    if (table.printed)
        return toLatex(*table.printed);
    const auto width = static_cast<qsizetype>(table.columns.size());
    QStringList header;
    for (const Column& column : table.columns)
        header << LatexCell()(QuantityName{column.name, column.symbol});
    QStringList lines{"\\begin{tabular}{" + QString(width, u'l') + '}', "\\hline",
                      header.join(" & ") + " \\\\", "\\hline"};
    for (std::vector<Cell> row : table.rows) {
        row.resize(table.columns.size());
        QStringList cells;
        for (const Cell& cell : row)
            cells << std::visit(LatexCell(), cell);
        lines << cells.join(" & ") + " \\\\";
    }
    lines << "\\hline";
    QStringList constants;
    for (const auto& [name, value] : table.constants)
        constants << latexText(name) + ' ' + std::visit(LatexCell(), value);
    const auto addFootnote = [&](const QString& text) {
        lines << "\\multicolumn{" + QString::number(width) + "}{p{7cm}}{\\footnotesize\\raggedright " + text +
                     "} \\\\";
    };
    for (const auto& [row, note] : table.notes)
        addFootnote(std::visit(LatexCell(), table.rows.at(row).at(0)) + ": " + latexText(note));
    if (!constants.isEmpty())
        addFootnote(constants.join("; "));
    for (const QString& paragraph : table.footer)
        addFootnote(latexParagraph(paragraph));
    lines << "\\end{tabular}\n";
    return lines.join(u'\n').toUtf8();
}

} // namespace lrperc
