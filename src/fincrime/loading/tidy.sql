-- Rewrites numbers and dates as people spell them into the one form that dbt reads.
-- A macro gives null where it cannot read its text. `list_transform` over one item names a value.

create macro is_plain_number(v) as regexp_full_match(v, '-?[0-9]+([.][0-9]+)?');

create macro is_plain_time(v) as regexp_full_match(
    v, '\d{4}-\d\d-\d\d([T ]\d\d:\d\d:\d\d([.]\d{1,6})?(Z|[+-]\d\d:\d\d)?)?'
);

-- The first test is cheap, and spares nearly every value the second.
create macro trimmed(v) as case
    when v is not null and (v < '!' or suffix(v, ' ') or suffix(v, chr(9)) or strlen(v) <> length(v))
        then nullif(regexp_replace(v, '^[\s\pZ\x{200B}\x{FEFF}]+|[\s\pZ]+$', '', 'g'), '')
    else v
end;

-- A symbol that belongs to another currency than the row's is not dropped.
create macro symbol_fits(symbol, currency) as
symbol in ('', '$') or upper(symbol) = upper(currency)
or (currency is null and regexp_full_match(symbol, '[A-Z]{0,2}\p{Sc}'))
or contains(
    map {
        'A$': 'AUD', 'AU$': 'AUD', 'NZ$': 'NZD', 'US$': 'USD', 'C$': 'CAD', 'CA$': 'CAD',
        'S$': 'SGD', 'HK$': 'HKD', 'R$': 'BRL', '€': 'EUR', '£': 'GBP EGP FKP GIP LBP SHP SYP',
        '¥': 'JPY CNY', '￥': 'JPY CNY', '₹': 'INR', '₩': 'KRW KPW', '₱': 'PHP', '฿': 'THB',
        '₫': 'VND', 'KČ': 'CZK', 'KR': 'DKK NOK SEK ISK', 'ZŁ': 'PLN'
    }[upper(symbol)],
    upper(currency)
);

create macro number_parts(v) as regexp_extract(
    regexp_replace(translate(v, '−–‒’', '---'''), '[\s\pZ]+', ' ', 'g'),
    '^([(]?) ?([-+]?) ?([\pL]{0,3}) ?(\p{Sc}?) ?([-+(]?) ?([0-9.,](?:[0-9.,'' ]*[0-9.,])?)'
    || ' ?([)-]?) ?([\pL\p{Sc}]{0,3}) ?([)]?)$',
    ['opens', 'lead', 'letters', 'symbol', 'middle', 'digits', 'trail', 'unit', 'closes']
);

create macro sign_marks(p) as concat(p.opens, p.lead, p.middle, p.trail, p.closes, if(upper(p.unit) = 'DR', '-', ''));

create macro number_sign(p) as case
    when sign_marks(p) in ('', '+') then ''
    when sign_marks(p) in ('-', '()') then '-'
end;

-- Takes digits whose decimal mark is a point.
create macro ungrouped(digits) as case
    when
        regexp_full_match(
            digits,
            '([0-9]+|[1-9][0-9]{0,2}([, ''][0-9]{3})+|[1-9][0-9]?(,[0-9]{2})+,[0-9]{3})([.][0-9]*)?|[.][0-9]+'
        )
        then regexp_replace(regexp_replace(digits, '[, '']|[.]$', '', 'g'), '^[.]', '0.')
end;

create macro read_number(v, mark, currency) as list_transform(
    [number_parts(v)],
    lambda p: case
        when
            (symbol_fits(p.letters || p.symbol, currency) or p.symbol = '$' and symbol_fits(p.letters, currency))
            and (upper(p.unit) in ('CR', 'DR') or symbol_fits(p.unit, currency))
            then number_sign(p) || ungrouped(if(mark = '.', p.digits, translate(p.digits, '.,', ',.')))
    end
)[1];

-- 1: only a decimal point fits. 2: only a decimal comma. 4: both fit, and disagree.
create macro number_clue(v) as case
    when v is null or not (contains(v, '.') or contains(v, ',')) then 0
    when is_plain_number(v) then if(v like '%.___' and regexp_full_match(v, '-?[1-9][0-9]{0,2}[.]...'), 4, 1)
    else list_transform(
        [number_parts(v).digits],
        lambda d: [0, 1, 2, 4][
            1 + (ungrouped(d) is not null)::int + 2 * (ungrouped(translate(d, '.,', ',.')) is not null)::int
        ]
    )[1]
end;

create macro time_parts(v) as regexp_extract(
    regexp_replace(
        regexp_replace(upper(v), '[\s\pZ]+', ' ', 'g'),
        '^(\d{4})(\d\d)(\d\d)(?:$|([T ]))', '\1-\2-\3\4'
    ),
    '^(?:(?:MON|TUE|WED|THU|FRI|SAT|SUN)[A-Z]*,? )?'
    || '(\d{1,4}|[A-Z]{3,9})(?:ST|ND|RD|TH)?[-/., ]+(\d{1,2}|[A-Z]{3,9})(?:ST|ND|RD|TH)?[-/., ]+(\d{1,4})'
    || '(?:(?:T|,? )(\d{1,2})[:.]?(\d\d)(?:[:.]?(\d\d)(?:[.,](\d+))?)? ?(?:([AP])[.]?M[.]?)?'
    || ' ?(?:(Z|UTC|GMT|A[ECW][SD]T|NZ[SD]T)?([+-]\d\d)?:?(\d\d)?))?$',
    ['a', 'b', 'c', 'hours', 'minutes', 'seconds', 'fraction', 'half', 'zone', 'zone_hours', 'zone_minutes']
);

create macro month_number(text) as coalesce(
    try_cast(text as int),
    month(try_strptime(if(text = 'SEPT', 'SEP', text), ['%b', '%B']))
);

-- A two-digit birth year could be in either century, so it is left unread.
create macro full_year(text, allow_short) as case
    when length(text) = 4 then try_cast(text as int)
    when length(text) = 2 and allow_short then year(try_strptime(text, '%y'))
end;

create macro day_of(p, day_first, allow_short) as try(case
    when regexp_full_match(p.a, '\d{4}') then make_date(p.a::int, month_number(p.b), p.c::int)
    when p.a >= 'A' or (p.b < 'A' and not day_first)
        then make_date(full_year(p.c, allow_short), month_number(p.a), p.b::int)
    else make_date(full_year(p.c, allow_short), month_number(p.b), p.a::int)
end);

create macro clock_of(p) as case
    when p.hours = '' then ''
    when p.half = '' or p.hours::int between 1 and 12
        then printf(
            ' %02d:%s:%s%s',
            if(p.half = '', p.hours::int, p.hours::int % 12 + if(p.half = 'P', 12, 0)),
            p.minutes,
            lpad(p.seconds, 2, '0'),
            if(p.fraction = '', '', '.' || left(p.fraction, 6))
        )
end;

create macro offset_of(p) as case
    when p.zone_hours <> '' then p.zone_hours || ':' || lpad(p.zone_minutes, 2, '0')
    when p.zone_minutes = '' then map_extract_value(map {
        '': '', 'Z': 'Z', 'UTC': 'Z', 'GMT': 'Z', 'AEST': '+10:00', 'AEDT': '+11:00', 'ACST': '+09:30',
        'ACDT': '+10:30', 'AWST': '+08:00', 'NZST': '+12:00', 'NZDT': '+13:00'
    }, p.zone)
end;

create macro read_time(v, day_first, allow_short) as list_transform(
    [time_parts(v)], lambda p: day_of(p, day_first, allow_short)::varchar || clock_of(p) || offset_of(p)
)[1];

-- A time of day that has no offset, as the instant that it is in this zone. Anything else is left as it is.
create macro in_zone(v, zone) as list_transform(
    [v],
    lambda t: coalesce(
        case
            when regexp_full_match(t, '(19|2\d)\d\d-\d\d-\d\d[T ]([01]\d|2[0-3]):\d\d:\d\d([.]\d{1,6})?')
                then timezone('UTC', timezone(zone, try_cast(t as timestamp)))::varchar || 'Z'
        end,
        t
    )
)[1];

-- 8: only day first fits. 16: only month first. 32: both fit, and disagree.
create macro date_clue(v) as case
    when v is null or v like '____-%' or not regexp_matches(v, '^(?:[A-Za-z]+,? )?\d{1,2}[-/. ]+\d{1,2}[-/. ]') then 0
    else list_transform(
        [time_parts(v)],
        lambda p: case
            when day_of(p, true, true) is not distinct from day_of(p, false, true) then 0
            when day_of(p, false, true) is null then 8
            when day_of(p, true, true) is null then 16
            else 32
        end
    )[1]
end;

-- 1.0E7 as 10000000. Only a mapping asks for this, since a spreadsheet writes it for a number that it has shortened.
create macro unscientific(v) as case
    when regexp_full_match(v, '-?[0-9]+([.][0-9]+)?[eE][+-]?[0-9]{1,2}')
        then coalesce(regexp_replace(try_cast(v as decimal(38, 20))::varchar, '[.]?0*$', ''), v)
    else v
end;

-- Australian English shortens September to Sept, and leaves June and July whole.
create macro short_months(v) as regexp_replace(v, '(?i)(sep)t\b|(jun)e\b|(jul)y\b', '\1\2\3');
