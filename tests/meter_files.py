"""One invented day, as each meter exports it: 58.4 dB from 06:00 to 22:00, and else 47.2 dB."""

from datetime import datetime, timedelta

DAY, NIGHT, HOUR = 58.4, 47.2, timedelta(hours=1)


def hours(first=11, count=24):
    """The start of each hour, its level, and its Lmax, which is 12 dB higher."""
    starts = [datetime(2026, 4, 2, first) + n * HOUR for n in range(count)]
    levels = [DAY if 6 <= start.hour < 22 else NIGHT for start in starts]
    return [(start, level, round(level + 12, 1)) for start, level in zip(starts, levels)]


def _tabbed(time):
    return str(time).replace(" ", "\t")


def _text(*lines):
    return "\r\n".join(lines) + "\r\n"


def xl2_log(day):
    headings = "\tDate  \tTime  \tTimer \tLAeq_dt \tLAeq \tLAFmax_dt\tLAFmax \tPause"
    units = "\t[YYYY-MM-DD]\t[hh:mm:ss]\t[hh:mm:ss]\t[dB]\t[dB]\t[dB]\t[dB]\t"
    return _text(
        *("XL2 Broadband Logging:\t\tA\\a_123_Log.txt", "-----", "", "# Time"),
        f"\tStart: \t{day[0][0]:%Y-%m-%d, %H:%M:%S}",
        *("", "# Broadband LOG Results", headings, units),
        *(
            f"\t{_tabbed(start + HOUR)}  \t{n:02d}:00:00\t{level}\t57.0\t{peak}\t90.0\t"
            for n, (start, level, peak) in enumerate(day, 1)
        ),
        *("", "# Broadband LOG Results over whole log period", headings, units),
        *("\t2026-04-03\t11:00:00\t24:00:00\t-.-\t56.8\t-.-\t90.0\t", "", "#CheckSum", "\tAB12"),
    )


def xl2_report(day):
    return _text(
        *("XL2 Sound Level Meter Broadband Reporting:", "", "# Broadband Results"),
        *("\tStart\t\tStop\t", "\tDate\tTime\tDate\tTime\tLAeq\tLAFmax"),
        "\t[YYYY-MM-DD]\t[hh:mm:ss]\t[YYYY-MM-DD]\t[hh:mm:ss]\t[dB]\t[dB]",
        *(f"\t{_tabbed(t)}\t{_tabbed(t + HOUR)}\t{level}\t{peak}" for t, level, peak in day),
        *("", "#CheckSum", "\tAB12"),
    )


def noise_sentry(day):
    return _text(
        "Time (Date hh:mm:ss.ms)\t L-Max dB -A \t LEQ dB -A \t L-Min dB -A \t",
        *(f"{t:%Y/%m/%d %H:%M:%S}.000\t{peak}\t{level}\t30.1\t" for t, level, peak in day),
    )


def larson_davis(day):
    return _text(
        "Record #,Record Type,Date/Time,LAeq,LZeq,LASmax",
        f"1,Run,{day[0][0]},,,",
        *(f"2,,{t:%Y-%m-%d  %H:%M:%S},{level},70,{peak}" for t, level, peak in day),
        f"3,Stop,{day[-1][0] + HOUR},,,",
    )


def rion(day):
    return _text(
        "CSV",
        "Address,Start Time,Measurement Time,Leq(Main),LE,Lmax(Main),Leq(Sub),Ly,Over",
        *(
            f"1,{t:%Y/%m/%d %H:%M:%S},00d 01:00:00.0, {v},90,{peak},75,-.-,----"
            for t, v, peak in day
        ),
    )


def svantek(day):
    return _text(
        *("L348", "", ",,P1 (Z),P2 (A),P2 (A),P3 (A),1/3 Octave"),
        ",,LZeq (TH) [dB],LAeq (TH) [dB],LAFmax (TH) [dB],LAeq (TH) [dB],1/3 Oct LZeq (TH) [dB]",
        "No.,Start date & time,,,,,8 Hz",
        *(f"1,{t:%d/%m/%Y %H:%M:%S},70,{level},{peak},99,40" for t, level, peak in day),
    )


_AWA = ("Model:AWA6228+\tSerial:1", "R:20dB~132dB\tWei:A", "Calibrate@2026-04-02 08:00")


def awa_statistics(day, site="N1"):
    headings = "测点名\t测试日期\t测试时间\t方式\t经历时间\t统计参量\tLeq,T\tLmax\tL10"
    rows = (f"{site}\t{_tabbed(t)}\tSTA\t01h00m00s\tLAF\t{v}\t{p}\t---.-" for t, v, p in day)
    return _text(*(line for row in rows for line in (*_AWA, headings, row)))


def awa_octaves(day):
    lines = [*_AWA, "测点名\t测试日期\t测试时间\t方式\t经历时间\t指标\t63Hz\t1kHz\tSPL(A)\tSPL(C)"]
    for start, level, peak in day:
        lines.append(f"N1\t{_tabbed(start)}\tOCT\t01h00m00s\tLFmax\t70\t60\t{peak}\t88")
        lines += [f"\t\t\t\t\tLeq,T\t60\t---.-\t{level}\t77", "\t\t\t\t\tLFmin\t9\t9\t20\t30"]
    return _text(*lines)


#: Each with the suffix that it comes with.
EXPORTS = {
    xl2_log: ".txt",
    xl2_report: ".txt",
    noise_sentry: ".xls",
    larson_davis: ".csv",
    rion: ".rnd",
    svantek: ".csv",
    awa_statistics: ".AWA",
    awa_octaves: ".AWA",
}
