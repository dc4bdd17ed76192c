-- Where signs are weighed. Millions of rows show only a few hundred combinations, so each is weighed once.
with found as (
    select distinct
        cash_signs,
        border_signs
    from {{ ref('int_signs') }}
),

combinations as (
    select distinct
        questions.question,
        case questions.question when 'CASH' then found.cash_signs else found.border_signs end as signs
    from found
    cross join (values ('CASH'), ('BORDER')) as questions (question)
),

members as (
    select
        *,
        {{ each_piece('signs', ' ') }} as member
    from combinations
    where signs is not null
),

described as (
    select
        members.question,
        members.signs,
        known.says,
        regexp_extract(members.member, '^(PAYER|PAYEE):', 1) as side,
        concat_ws(' ', known.sign, known.kinds) as names,
        known.description
    from members
    left join {{ ref('signs') }} as known
        on members.question = known.question and {{ replace_all('members.member', '^.*:', '') }} = known.sign
),

places as (
    select
        question,
        signs,
        case
            when bool_or(side = 'PAYER' and says = 'ABROAD') then false
            when bool_or(side = 'PAYER' and says = 'HOME') then true
        end as is_payer_placed_home,
        case
            when bool_or(side = 'PAYEE' and says = 'ABROAD') then false
            when bool_or(side = 'PAYEE' and says = 'HOME') then true
        end as is_payee_placed_home,
        bool_or(side = 'PAYER' and says = 'LOCAL') as is_payer_local,
        bool_or(side = 'PAYEE' and says = 'LOCAL') as is_payee_local
    from described
    group by question, signs
),

-- An account that the feed does not know can raise a duty, though it never ends one.
sides as (
    select
        *,
        coalesce(is_payer_placed_home, case
            when is_payer_local and not coalesce(is_payee_placed_home, is_payee_local) then true
        end) as is_payer_home,
        coalesce(is_payee_placed_home, case
            when is_payee_local and not coalesce(is_payer_placed_home, is_payer_local) then true
        end) as is_payee_home
    from places
),

-- A crossing has one side at home. A sign of home is against it only where the far side must be.
weighed as (
    select
        described.*,
        coalesce(sides.is_payer_home = sides.is_payee_home, false) as has_no_crossing,
        case when described.side = '' then '' else concat('the ', lower(described.side), chr(39), 's ') end
        || described.description as words,
        coalesce(described.says in ('FOR', 'HINT', 'ABROAD'), true) as is_for,
        coalesce(case described.says
            when 'AGAINST' then true
            when 'LOCAL' then not (sides.is_payer_home or sides.is_payee_home)
            when 'HOME' then case described.side
                when 'PAYER' then not sides.is_payer_home or sides.is_payee_home
                else not sides.is_payee_home or sides.is_payer_home
            end
        end, false) as is_against
    from described
    inner join sides on described.question = sides.question and described.signs = sides.signs
),

-- A rule can name a sign or its kind, on one side or on either.
aliases as (
    select
        *,
        {{ each_piece('names', ' ') }} as name
    from weighed
),

rules as (
    select
        ordinary.*,
        coalesce(reasons.outcome = 'REPORTABLE', false) as keeps_the_duty,
        length(ordinary.needs) - length(replace(ordinary.needs, ' ', '')) + 1 as need_count
    from {{ ref('ordinary_combinations') }} as ordinary
    left join {{ ref('coverage_reasons') }} as reasons on ordinary.reason = reasons.reason
),

tried as (
    select
        aliases.question,
        aliases.signs,
        aliases.words,
        rules.position,
        rules.need_count,
        case when rules.keeps_the_duty then aliases.is_against else aliases.is_for end as must_be_excused,
        {{ lists('rules.excuses', 'aliases.name') }} as is_excused,
        case
            when {{ lists('rules.needs', 'aliases.name') }} then aliases.name
            when {{ lists('rules.needs', "concat(aliases.side, ':', aliases.name)") }}
                then concat(aliases.side, ':', aliases.name)
        end as need_met
    from aliases
    inner join rules on aliases.question = rules.question
    where not (rules.keeps_the_duty and aliases.has_no_crossing)
),

-- One rule must excuse every sign on the losing side. Two rules never add up.
fitting as (
    select
        question,
        signs,
        position
    from tried
    group by question, signs, position, need_count
    having
        count(distinct need_met) = need_count and bool_or(must_be_excused)
        and count(distinct case when must_be_excused then words end)
        = count(distinct case when must_be_excused and is_excused then words end)
),

totals as (
    select
        weighed.question,
        weighed.signs,
        {{ joined('case when weighed.is_for then weighed.words end', '; ') }} as signs_for,
        {{ joined('case when weighed.is_against then weighed.words end', '; ') }} as signs_against,
        min(fitting.position) as position
    from weighed
    left join fitting on weighed.question = fitting.question and weighed.signs = fitting.signs
    group by weighed.question, weighed.signs
)

select
    totals.question,
    totals.signs,
    totals.signs_for,
    totals.signs_against,
    rules.combination,
    rules.description as why_ordinary,
    sides.is_payer_home,
    sides.is_payee_home,
    case
        when not rules.keeps_the_duty then rules.reason
        when totals.signs_against is not null and rules.position is null
            then case
                when totals.signs like '%CASH_TYPE%REVERSAL%' and totals.signs not like '%ZERO_CASH_PART%'
                    then 'REVERSAL_MAY_BE_CASH'
                else totals.question || '_SIGNS_DISAGREE'
            end
        when not (sides.is_payer_home or sides.is_payee_home) then 'BOTH_SIDES_OVERSEAS'
        when totals.question = 'CASH' then 'CASH_AT_OR_ABOVE_THRESHOLD'
        -- Only a SWIFT transfer is known to cross a border when one side could be anywhere.
        when sides.is_payer_home <> sides.is_payee_home or {{ lists('totals.signs', "'SWIFT_TYPE'") }}
            then 'CROSS_BORDER'
        else 'COUNTRY_UNKNOWN'
    end as reason
from totals
inner join sides on totals.question = sides.question and totals.signs = sides.signs
left join rules on totals.position = rules.position
