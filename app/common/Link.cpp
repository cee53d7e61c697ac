#include "app/common/Link.h"

#include "app/common/LessonKeys.h"
#include "engine/input/Limits.h"
#include "engine/systems/System.h"
#include "engine/text/Tr.h"
#include "engine/text/ValueText.h"

#include <QRegularExpression>
#include <QUrl>
#include <QtEndian>

namespace lrperc {
namespace {

using LinkEntries = QList<std::pair<QString, QString>>;
using LinkValues = QMap<QString, QString>;

/// A packed lesson begins with this.
constexpr QLatin1String packedMark("z.");
/// This value takes away what the lesson has set for a key.
constexpr QLatin1String usualValue("default");
constexpr auto packedAlphabet = QByteArray::Base64UrlEncoding;

QStringList linkKeyNames() {
    return QStringList{"lesson", "step"} + lessonOptionNames() + QStringList{"threads", "find", "auto_grid"} +
           lessonViewKeys() + QStringList{"presentation", "language"};
}

bool isLinkSwitch(const QString& key) {
    return QStringList{"find", "auto_grid", "log_scale", "details", "published", "play", "presentation"}
        .contains(key);
}

QStringList linkParts(const QString& text) {
    const QString link = text.trimmed();
    return link.mid(link.startsWith(u'#') ? 1 : 0).split(u'&', Qt::SkipEmptyParts);
}

QString percentDecoded(const QString& text) {
    static const QRegularExpression loneSign("%(?![0-9A-Fa-f]{2})");
    const bool unicode = text.isValidUtf16();
    if (const qsizetype at = unicode ? text.indexOf(loneSign) : -1; at >= 0)
        throw InputError({}, Tr::tr("%1 is not valid percent-encoding. The link may have been cut off.")
                                 .arg(quotedText(text.mid(at, 3))));
    // The space keeps a leading byte order mark from being dropped.
    const QByteArray bytes = ' ' + QByteArray::fromPercentEncoding(text.toUtf8());
    const QString decoded = QString::fromUtf8(bytes);
    if (!unicode || decoded.toUtf8() != bytes)
        throw InputError({}, Tr::tr("%1 is not text in UTF-8.").arg(quotedText(text)));
    return decoded.trimmed();
}

LinkValues splitLink(const QString& text) {
    if (text.size() > linkLimits::maxLength)
        throw InputError({}, Tr::tr("The link has %1 characters, and the limit is %2.")
                                 .arg(text.size())
                                 .arg(linkLimits::maxLength));
    const QStringList known = linkKeyNames();
    LinkValues values;
    for (const QString& part : linkParts(text)) {
        const QString key = percentDecoded(part.section(u'=', 0, 0));
        if (!known.contains(key))
            throw InputError(
                {}, Tr::tr("A link has no key %1. Its keys are %2.").arg(quotedText(key), known.join(", ")));
        if (values.contains(key))
            throw InputError({}, Tr::tr("The key %1 is given more than once.").arg(quotedText(key)));
        const QString value = percentDecoded(part.section(u'=', 1));
        if (value.isEmpty() && !isLinkSwitch(key))
            throw InputError({}, Tr::tr("The key %1 needs a value.").arg(quotedText(key)));
        values.insert(key, value);
    }
    return values;
}

QByteArray unpackLesson(const QString& text) {
    // What qCompress() writes begins with the size that it unpacks to.
    constexpr qsizetype sizeBytes = 4;
    const QByteArray packed = *QByteArray::fromBase64Encoding(
        text.toLatin1(), packedAlphabet | QByteArray::AbortOnBase64DecodingErrors);
    const qint64 size = packed.size() > sizeBytes ? qFromBigEndian<quint32>(packed.constData()) : 0;
    if (size > lessonLimits::maxBytes || packed.size() > linkLimits::maxPackedBytes)
        throw InputError({}, Tr::tr("A lesson in a link may take up to %1 KiB, and %2 KiB when it is packed.")
                                 .arg(lessonLimits::maxBytes >> 10)
                                 .arg(linkLimits::maxPackedBytes >> 10));
    QByteArray bytes = size > 0 ? qUncompress(packed) : QByteArray();
    if (bytes.isEmpty() || bytes.size() != size)
        throw InputError({}, Tr::tr("The lesson is cut off or damaged. Copy the whole link again."));
    return bytes;
}

QString packLesson(const QByteArray& file) {
    constexpr int tightest = 9;
    return packedMark +
           QString::fromLatin1(
               qCompress(file, tightest).toBase64(packedAlphabet | QByteArray::OmitTrailingEquals));
}

void readLinkedLesson(const QString& value, const std::vector<LessonTab>& tabs, const LessonLookup& builtIn,
                      Link& link) {
    if (value.startsWith(u'{')) {
        link.course = decodeCourse(value.toUtf8(), tabs, builtIn);
    } else if (value.endsWith(".json", Qt::CaseInsensitive)) {
        throw InputError(
            {}, Tr::tr("A link cannot name a file. Open the lesson, and copy its link from the Edit menu."));
    } else if (value.startsWith(packedMark)) {
        link.course = decodeCourse(unpackLesson(value.mid(packedMark.size())), tabs, builtIn);
    } else {
        link.course = CourseFile{.title = {}, .entries = {{value.toLower(), builtIn(value)}}};
    }
}

/// Takes the link's lesson out of its course, and drops a course that is only that lesson.
void chooseLinkedStep(const LessonKeys& keys, Link& link) {
    if (keys.has("step") && (!link.course || link.course->title.isEmpty()))
        keys.refuse("step", Tr::tr("It needs a course."));
    if (!link.course)
        return;
    const std::vector<CourseFile::Entry>& entries = link.course->entries;
    link.step = static_cast<std::size_t>(keys.whole("step", 1, std::ssize(entries)).value_or(1) - 1);
    link.lesson = entries[link.step].lesson;
    link.lessonName = entries[link.step].name;
    if (link.course->title.isEmpty())
        link.course.reset();
}

QString modelNameOf(const LessonFile& view) {
    return systemOf(view.study.model).name();
}

/// Returns the keys of a study and its view that do not have their usual values. A switch that is on has no
/// value.
LinkEntries entriesOfView(const LessonFile& view, const std::vector<LessonTab>& tabs) {
    LinkEntries entries = lessonOptionTexts(view.study);
    StudyOptions usual;
    entries.removeAll(std::pair(QString("model"), systemOf(usual.model).name()));
    usual.model = view.study.model;
    for (const auto& entry : lessonOptionTexts(usual))
        if (entry.first != "model" && entry.first != "method")
            entries.removeAll(entry);

    const auto add = [&entries](bool wanted, const char* key, const QString& value = {}) {
        if (wanted)
            entries.append({key, value});
    };
    const auto addText = [&add](const char* key, const QString& text) { add(!text.isEmpty(), key, text); };
    const auto addReal = [&add](const char* key, std::optional<double> value) {
        add(value.has_value(), key, realText(value.value_or(0)));
    };
    addText("scan", sigmasText(view.scan));
    addReal("scan_seconds", view.scanSeconds);
    addReal("power", view.power);
    addText("exclude", sizesText(view.excludedSizes));
    add(view.tab != tabsShowing(view, tabs).value(0), "tab", view.tab);
    addText("maximize", view.maximized);
    addText("part", view.part);
    addText("picture_view", view.pictureView);
    addReal("control", view.control);
    add(view.pictureSize.has_value(), "picture_size", QString::number(view.pictureSize.value_or(0)));
    add(view.outbreakSite.has_value(), "outbreak", QString::number(view.outbreakSite.value_or(0)));
    add(view.logScale, "log_scale");
    add(view.details, "details");
    add(!view.published, "published", "false");
    add(view.plays, "play");
    addText("bonds", view.bonds ? tinyBondsText(*view.bonds) : QString());
    QStringList pins;
    for (const StudyOptions& pin : view.pins)
        pins << lessonStudyText(pin);
    addText("pins", pins.join(u';'));
    return entries;
}

/// Returns what a link takes from its lesson. Under another model the lesson's settings would make no sense.
LinkEntries entriesFromLesson(const Link& link, const QString& model, const std::vector<LessonTab>& tabs) {
    const bool applies = link.lesson && (model.isEmpty() || model.toLower() == modelNameOf(*link.lesson));
    return applies ? entriesOfView(*link.lesson, tabs) : LinkEntries();
}

void readLinkedSearch(const LessonKeys& keys, Link& link) {
    link.searches = keys.flag("find");
    if (link.searches && !link.view.scan.empty())
        keys.refuse("find", Tr::tr("It cannot be given together with a scan."));
    if (link.searches && link.view.study.seconds > linkLimits::maxSearchSeconds)
        keys.refuse(
            "seconds",
            Tr::tr("A search in a link may run for at most %1 seconds.").arg(linkLimits::maxSearchSeconds));
}

} // namespace

Link decodeLink(const QString& text, const std::vector<LessonTab>& tabs, const LessonLookup& builtIn) {
    LinkValues values = splitLink(text);
    Link link;
    if (const QString lesson = values.take("lesson"); !lesson.isEmpty())
        LessonKeys(values).blame("lesson", [&] { readLinkedLesson(lesson, tabs, builtIn, link); });
    chooseLinkedStep(LessonKeys(values), link);
    for (const auto& [key, value] : entriesFromLesson(link, values.value("model"), tabs))
        if (!values.contains(key))
            values.insert(key, value);
    for (const QString& key : values.keys(usualValue))
        values.remove(key);

    const LessonKeys keys(values);
    QStringList arguments;
    for (const QString& name : lessonOptionNames())
        if (keys.has(name))
            arguments << "--" + name + u'=' + keys.text(name, lessonLimits::maxTextLength);
    keys.blame("study", [&] { link.view.study = readLessonStudy(arguments); });
    readLessonSetup(keys, tabs, link.view);
    // The link may have been written on a larger machine, and the threads change no result.
    if (const std::optional<qint64> threads = keys.whole("threads", 1, limits::maxThreads))
        link.view.study.threads = std::min(static_cast<int>(*threads), defaultThreads());
    readLinkedSearch(keys, link);
    link.automaticGrid = keys.flag("auto_grid") && link.view.study.grid;
    link.presentation = keys.flag("presentation");
    link.language = keys.text("language", lessonLimits::maxTitleLength);
    return link;
}

QString encodeLink(const Link& link, const std::vector<LessonTab>& tabs) {
    LinkEntries entries;
    const QString model = modelNameOf(link.view);
    if (link.lesson) {
        entries.append({"lesson", link.course                 ? packLesson(encodeCourse(*link.course))
                                  : link.lessonName.isEmpty() ? packLesson(encodeLesson(*link.lesson))
                                                              : link.lessonName});
        if (link.step > 0)
            entries.append({"step", QString::number(link.step + 1)});
        if (model != modelNameOf(*link.lesson))
            entries.append({"model", model});
    }
    const LinkEntries given = entriesFromLesson(link, model, tabs);
    const LinkEntries wanted = entriesOfView(link.view, tabs);
    for (const auto& entry : wanted)
        if (!given.contains(entry) && !entries.contains(entry))
            entries << entry;
    for (const auto& entry : given)
        if (std::ranges::count(wanted, entry.first, &LinkEntries::value_type::first) == 0)
            entries.append({entry.first, usualValue});
    if (link.searches)
        entries.append({"find", QString()});
    if (link.automaticGrid)
        entries.append({"auto_grid", QString()});
    if (link.presentation)
        entries.append({"presentation", QString()});
    if (!link.language.isEmpty())
        entries.append({"language", link.language});

    QStringList parts;
    for (const auto& [key, value] : std::as_const(entries))
        parts << (value.isEmpty() ? key
                                  : key + u'=' + QString::fromLatin1(QUrl::toPercentEncoding(value, ",:")));
    return parts.join(u'&');
}

QString languageOfLink(const QString& text) {
    for (const QString& part : linkParts(text.left(linkLimits::maxLength)))
        if (part.startsWith("language="))
            return QUrl::fromPercentEncoding(part.section(u'=', 1).toUtf8());
    return {};
}

} // namespace lrperc
