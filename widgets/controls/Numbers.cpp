#include "widgets/controls/Numbers.h"

#include "engine/model/DisplayLocale.h"

#include <QStringList>
#include <cmath>

namespace lrperc {

double roundUpToNice(double value) {
    const double decade = std::pow(10.0, std::floor(std::log10(value)));
    for (const double factor : {1, 2, 5})
        if (factor * decade >= value)
            return factor * decade;
    return 10 * decade;
}

QString fieldText(double value, int digits) {
    const bool comma = displayLocale().decimalPoint() == u',';
    return QString::number(value, 'g', digits).replace(u'.', comma ? u',' : u'.');
}

QString fieldText(const std::vector<double>& values) {
    QStringList texts;
    for (const double value : values)
        texts.append(fieldText(value));
    return texts.join("; ");
}

} // namespace lrperc
