/** Headings in the major languages, in lower case and without accents. A list is split at commas. */
export const VOCABULARY = {
  item:
    "chore,task,item,shift,paper,job,duty,duties,good,thing,object,activity,activities,slot,submission,project," +
    "course,room,alternative,option,resource,asset,gift,topic,what,housework,proposal,application,abstract," +
    "aufgabe,aufgaben,hausarbeit,tatigkeit,schicht,schichten,dienst,gegenstand,artikel,projekt,kurs," +
    "tache,corvee,objet,article,creneau,projet,tarea,turno,objeto,articulo,quehacer,proyecto,tarefa,artigo," +
    "compito,compiti,faccenda,faccende,oggetto,attivita,taak,taken,klus,klusje,uppgift,syssla,oppgave,opgave,vakt," +
    "tehtava,zadanie,obowiazek,ukol,gorev,задача,задачи,задание,дело,дела,предмет,смена,завдання," +
    "家务,家務,任务,任務,物品,项目,家事,タスク,作業,項目,집안일,작업,항목,日程,مهمة,המטלה,משימה,काम,कार्य",
  person:
    "person,people,student,reviewer,agent,who,member,participant,bidder,voter,worker,employee,staff,volunteer," +
    "roommate,housemate,flatmate,player,heir,child,children,kid,user,respondent,assignee,referee,teacher," +
    "personen,wer,mitarbeiter,teilnehmer,mitbewohner,personne,qui,etudiant,eleve,membre,persona,persone,quien," +
    "estudiante,alumno,participante,pessoa,aluno,studente,persoon,wie,deelnemer,henkilo,osoba,kisi," +
    "человек,участник,студент,сотрудник,人员,人員,成员,学生,担当者,사람,الشخص,व्यक्ति",
  name:
    "name,namen,vorname,nom,prenom,nombre,nome,naam,namn,navn,nimi,imie,jmeno,isim,имя,фио,ім'я," +
    "姓名,名字,名前,氏名,이름,الاسم,اسم,שם,नाम,title,titel,titre,titulo",
  key: "id,#,no,nr,num,number,№,index",
  filler: "of,the,your,first,full,pc",
  value:
    "value,rating,bid,cost,score,point,preference,pref,difficulty,effort,utility,answer,worth,valuation," +
    "wert,bewertung,kosten,valeur,cout,valor,coste,costo,valore,waarde,оценка,评分,評価",
  rank: "rank,ranking,rang,rango,ранг",
  count: "count,times",
  quantity:
    "quantity,quantities,qty,copies,frequency,anzahl,menge,quantite,cantidad,quantita,quantidade,aantal,antal," +
    "antall,ilosc,количество,数量,수량",
  crew: "crew,crews,crew size,people needed,besetzung,equipe,equipo,人数",
  weight: "weight,weights,gewicht,gewichtung,poids,peso,vikt,vekt,waga,вес,权重,重み,가중치",
  total:
    "total,totals,grand total,subtotal,sum,average,avg,mean,summe,gesamt,insgesamt,durchschnitt,somme,totaux," +
    "moyenne,suma,promedio,totale,somma,soma,totaal,summa,totalt,razem,итого,всего,сумма,合计,总计,合計,합계",
  aside:
    "note,notes,comment,comments,remark,remarks,description,details,category,link,url,phone,notiz,notizen," +
    "bemerkung,bemerkungen,kommentar,remarque,remarques,commentaire,commentaires,notas,comentarios,opmerkingen,备注,備考,コメント",
  email:
    "email,e-mail,email address,e-mail address,username,e-mail-adresse,adresse e-mail,correo electronico",
  timestamp:
    "timestamp,zeitstempel,horodateur,marca temporal,carimbo de data/hora,informazioni cronologiche,tijdstempel," +
    "tidsstampel,tidsmerke,tidsstempel,aikaleima,sygnatura czasowa,отметка времени,时间戳记,時間戳記,タイムスタンプ,타임스탬프",
};

export const TICK = /^(x|y|yes|1|true|[✓✔☑☒✅√]\ufe0f?)$/;
export const NO_CONFLICT = /^(no|n|none|false|0|-|n\/a|no conflict|ok|okay|fine|clear|available|eligible)$/;

/** What a poll's cells say, by the English word for it. */
const POLL_ANSWERS = {
  yes: "yes,ok,ja,oui,sí,si,sì,sim,tak,ano,áno,igen,kyllä,evet,да,da,bai,ya,òc,có,是,はい,예,네,✓,✔,✔\ufe0f,✅,☑,◯,○,〇,⭕",
  ifneedbe:
    "ifneedbe,if need be,(ok),(yes),(✓),❔,△,under reserve,maybe,si nécessaire,si besoin,en cas de besoin,sous réserve," +
    "wenn notwendig,wenn nötig,falls nötig,falls erforderlich,unter vorbehalt,vielleicht,si es necesario," +
    "en caso de ser necesario,se necessario,se necessário,indien nodig,als het moet,om nødvendig",
  no: "no,nein,non,não,nee,nej,nei,nie,ne,nem,ei,ez,hayır,нет,không,否,不,いいえ,아니요,아니오,❌,✗,✘,×,✕,ket,?,unknown,inconnu,unbekannt,desconocido,sconosciuto,onbekend",
};

/** Each way of answering a poll, and the English word for it. */
export const POLL_SYNONYMS: ReadonlyMap<string, string> = new Map(
  Object.entries(POLL_ANSWERS).flatMap(([answer, list]) => list.split(",").map((word) => [word, answer])),
).set("blank", "no");
