// One statement of an equation file. StatementSplitter finds where each starts and ends.
grammar Equations;

statement
  : 'form' title ('extends' name)? EOF                 # header
  | 'coefficient' name '=' signed option* EOF          # coefficient
  | 'table' name option* EOF                           # table
  | 'column' name option* EOF                          # column
  | 'row' name signed+ EOF                             # row
  | keyword=('show' | 'order') names EOF               # listing
  | 'stage' names 'on' names ('to' name)? EOF          # stage
  | 'kinks' name 'at' expression (',' expression)* EOF # kinks
  | 'integral' name '=' expression EOF                 # integral
  | name ('(' names ')')? '=' expression EOF           # definition
  ;

option
  : 'in' '[' signed ',' signed ']'                     # bounds
  | 'group' name (','? name)*                          # groups
  | STRING                                             # meaning
  ;

// From the loosest binding to the tightest.
expression  : choice | disjunction ;
choice      : 'if' expression 'then' expression 'else' expression ;
disjunction : conjunction ('or' conjunction)* ;
conjunction : negation ('and' negation)* ;
negation    : 'not' negation | comparison ;
comparison  : sum (('<' | '<=' | '>' | '>=' | '==' | '!=') sum)* ;
sum         : product (('+' | MINUS) product)* ;
product     : factor (('*' | '/') factor)* ;
factor      : sign=('+' | MINUS) factor | choice | atom (POWER factor)? ;
atom        : NUMBER | name (call='(' (expression (',' expression)*)? ')')? | '(' expression ')' ;

signed : ('+' | MINUS)? NUMBER ;
names  : name (',' name)* ;
title  : name (MINUS (name | NUMBER))* ;

// Only the words of expressions are reserved.
name : NAME | 'form' | 'extends' | 'coefficient' | 'table' | 'column' | 'row' | 'show' | 'order'
     | 'stage' | 'on' | 'to' | 'kinks' | 'at' | 'integral' ;

MINUS   : '-' | '\u2212' ;
POWER   : '^' | '**' ;
NUMBER  : (DIGITS ('.' DIGITS?)? | '.' DIGITS) ([eE] [-+]? DIGITS)? ;
NAME    : [A-Za-z_] [A-Za-z0-9_]* ('.' [A-Za-z0-9_]+)* ;
STRING  : ["\u201c] ~["\u201d\r\n]* ["\u201d] ;
COMMENT : '#' ~[\r\n]* -> channel(HIDDEN) ;
SPACE   : [ \t\r\n\u00a0\ufeff]+ -> skip ;
STRAY   : . ;

fragment DIGITS : [0-9]+ ;
